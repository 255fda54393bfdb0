import path from 'node:path';
import { ignoresCase } from '../../base/files/case.ts';
import { withSlashes } from '../../base/files/paths.ts';
import { forRules, type CompilerOptions, type RawOptions } from '../../syntax/compiler-options.ts';
import { isComponent } from '../../syntax/embedded/language.ts';

export interface ProjectDefinition {
  /** The path that the checker opens. For files outside every tsconfig, nothing is there on disk. */
  file: string;
  /** The tsconfig on disk that the options come from. */
  origin: string | undefined;
  options: RawOptions;
  /** What the tsconfig has under the keys of embedded languages, such as `vueCompilerOptions`. */
  embedded?: Readonly<Record<string, RawOptions>> | undefined;
  roots: () => readonly string[];
  references: () => readonly Project[];
}

/** The root files and options that a compiler is given. */
export interface Compiled {
  files: readonly string[];
  options: RawOptions;
}

/** What one Program is built from. */
export class Project {
  readonly file: string;
  readonly origin: string | undefined;
  readonly compilerOptions: CompilerOptions;
  readonly source: ProjectDefinition;
  #ignoresCase: boolean | undefined;
  #plainText: string | undefined;
  #roots: readonly string[] | undefined;

  constructor(source: ProjectDefinition) {
    this.file = source.file;
    this.origin = source.origin;
    // With no tsconfig to say that the code runs in a browser, its classes are no known globals.
    this.compilerOptions = forRules(
      source.origin === undefined ? { lib: ['esnext'], ...source.options } : source.options,
    );
    this.source = source;
  }

  get folder(): string {
    return path.dirname(this.file);
  }

  get ignoresCase(): boolean {
    return (this.#ignoresCase ??= ignoresCase(this.folder));
  }

  get roots(): readonly string[] {
    return (this.#roots ??= this.source.roots());
  }

  withReferences(): Project[] {
    const projects = new Set<Project>([this]);
    for (const project of projects) for (const referenced of project.source.references()) projects.add(referenced);
    return [...projects];
  }

  /**
   * The flat, translated tsconfigs that the checker reads in place of this one and those it references.
   * They leave components out, unless `compiled` puts their virtual code in.
   */
  tsconfigTexts(compiled?: (project: Project) => Compiled): Map<string, string> {
    const textOf = (project: Project): string =>
      compiled ? project.#textWith(compiled(project)) : (project.#plainText ??= project.#textWith(project.#plain()));
    return new Map(this.withReferences().map((project) => [project.file, textOf(project)]));
  }

  #plain(): Compiled {
    return { files: this.roots.filter((file) => !isComponent(file)), options: this.source.options };
  }

  #textWith({ files, options }: Compiled): string {
    return JSON.stringify({
      compilerOptions: options,
      files: files.map(withSlashes),
      references: this.source.references().map(({ file }) => ({ path: withSlashes(file) })),
      ...this.source.embedded,
    });
  }
}
