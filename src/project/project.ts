import path from 'node:path';
import { withSlashes } from '../files/paths.ts';
import { forRules, type CompilerOptions, type RawOptions } from './compiler-options.ts';

export interface ProjectSource {
  /** The path that the checker opens. For files outside every tsconfig, nothing is there on disk. */
  file: string;
  /** The tsconfig on disk that the options come from. */
  origin: string | undefined;
  options: RawOptions;
  roots: () => readonly string[];
  references: () => readonly Project[];
}

/** What one Program is built from. */
export class Project {
  readonly file: string;
  readonly origin: string | undefined;
  readonly compilerOptions: CompilerOptions;
  readonly source: ProjectSource;
  #text: string | undefined;

  constructor(source: ProjectSource) {
    this.file = source.file;
    this.origin = source.origin;
    this.compilerOptions = forRules(source.options);
    this.source = source;
  }

  get folder(): string {
    return path.dirname(this.file);
  }

  /** The flat, translated tsconfigs that the checker reads in place of this one and those it references. */
  tsconfigTexts(): Map<string, string> {
    const projects = new Set<Project>([this]);
    for (const project of projects) for (const referenced of project.source.references()) projects.add(referenced);
    return new Map([...projects].map((project) => [project.file, project.#ownText()]));
  }

  #ownText(): string {
    const { options, roots, references } = this.source;
    return (this.#text ??= JSON.stringify({
      compilerOptions: options,
      files: roots().map(withSlashes),
      references: references().map(({ file }) => ({ path: withSlashes(file) })),
    }));
  }
}
