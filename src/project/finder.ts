import path from 'node:path';
import { statOf, type Folders } from '../files/folders.ts';
import { foldersUpFrom, isInside } from '../files/paths.ts';
import { memoized } from '../memoized.ts';
import { Project } from './project.ts';
import { RootFiles } from './root-files.ts';
import { translateOptions } from './translate.ts';
import { readTsconfig, tsconfigAt } from './tsconfig.ts';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

const OPTIONS_WITHOUT_TSCONFIG = {
  strict: true,
  target: 'esnext',
  module: 'preserve',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  jsx: 'preserve',
  types: ['*'],
  resolveJsonModule: true,
  allowImportingTsExtensions: true,
  skipLibCheck: true,
};

interface Configured {
  project: Project;
  roots: RootFiles;
  references: readonly string[];
  /** It only lists other projects. */
  isSolution: boolean;
}

export interface ProjectChoice {
  cwd: string;
  /** One tsconfig, with those it references, in place of the search. */
  project?: string | undefined;
  /** Files that count as existing, although they may not be on disk. */
  unsaved?: readonly string[];
}

/** Finds each file's project. Throws a `UsageError` for a broken tsconfig. */
export class ProjectFinder {
  readonly #choice: ProjectChoice;
  readonly #folders: Folders;
  readonly #configured = new Map<string, Configured>();
  readonly #nearby = new Map<string, readonly string[]>();

  constructor(choice: ProjectChoice, folders: Folders) {
    this.#choice = choice;
    this.#folders = folders;
  }

  /** Files that no tsconfig includes get a project beside the nearest one, with its options and its files. */
  group(files: readonly string[]): Map<Project, string[]> {
    const groups = new Map<Project, string[]>();
    const loose = new Map<string, string[]>();
    for (const file of files) {
      const candidates = this.#candidatesIn(path.dirname(file));
      const owner = this.#ownerOf(file, candidates);
      if (owner) memoized(groups, owner, () => []).push(file);
      else memoized(loose, candidates[0] ?? this.#homeOf(file), () => []).push(file);
    }
    for (const [nearest, members] of loose) groups.set(this.#looseProject(nearest, members), members);
    return groups;
  }

  /** The projects of the tsconfigs in a folder and of all that they reference. */
  projectsIn(folder: string): Project[] {
    return [...this.#withReferences(this.#tsconfigsIn(folder))].flatMap((each) =>
      each.isSolution ? [] : each.project,
    );
  }

  #ownerOf(file: string, candidates: readonly string[]): Project | undefined {
    for (const { project, roots } of this.#withReferences(candidates)) if (roots.has(file)) return project;
    // Names such as `tsconfig.test.json` come last, since no editor would find them.
    const folders = this.#choice.project === undefined ? candidates.map((each) => path.dirname(each)) : [];
    for (const folder of folders) {
      for (const name of [...this.#folders.list(folder).files].sort()) {
        const sibling = /^tsconfig\..+\.json$/.test(name) ? this.#loadIfSound(path.join(folder, name)) : undefined;
        if (sibling?.roots.isExplicit && sibling.roots.has(file)) return sibling.project;
      }
    }
    return undefined;
  }

  /** Lazily, so that a tsconfig which is not needed is not read. */
  *#withReferences(tsconfigs: readonly string[]): Generator<Configured> {
    for (const tsconfig of tsconfigs) {
      const reached = new Set([tsconfig]);
      for (const file of reached) {
        const configured = this.#load(file);
        yield configured;
        for (const reference of configured.references) reached.add(reference);
      }
    }
  }

  /** Nearest first. */
  #candidatesIn(folder: string): readonly string[] {
    const { cwd, project } = this.#choice;
    if (project !== undefined) return [tsconfigAt(path.resolve(cwd, project))];
    return memoized(this.#nearby, folder, () => foldersUpFrom(folder).flatMap((each) => this.#tsconfigsIn(each)));
  }

  #tsconfigsIn(folder: string): string[] {
    return CONFIG_NAMES.filter((name) => this.#folders.hasFile(folder, name)).map((name) => path.join(folder, name));
  }

  /** The folder from which a file with no tsconfig finds its global types. */
  #homeOf(file: string): string {
    const { cwd } = this.#choice;
    const home = foldersUpFrom(path.dirname(file)).find((folder) => this.#folders.hasFile(folder, 'package.json'));
    return (home ?? (isInside(cwd, file) ? cwd : path.dirname(file))) + path.sep;
  }

  #load(file: string): Configured {
    return memoized(this.#configured, file, (): Configured => {
      const tsconfig = readTsconfig(file);
      const roots = new RootFiles(tsconfig, this.#folders);
      // A reference to a package that is not checked out shows itself in the notices about its imports.
      const references = tsconfig.references.filter((reference) => statOf(reference)?.isFile());
      const project = new Project({
        file,
        origin: file,
        options: translateOptions(tsconfig.options, path.dirname(file)),
        roots: () => [...new Set([...roots.list(), ...(this.#choice.unsaved ?? []).filter((each) => roots.has(each))])],
        references: () => references.map((reference) => this.#load(reference).project),
      });
      const isSolution = roots.isEmpty && Object.keys(tsconfig.options).length === 0;
      return { project, roots, references, isSolution };
    });
  }

  #loadIfSound(file: string): Configured | undefined {
    try {
      return this.#load(file);
    } catch {
      // It may be a template or belong to another tool, and nothing led us to it.
      return undefined;
    }
  }

  /** `nearest` is a tsconfig, or else a folder with a separator at its end. */
  #looseProject(nearest: string, members: readonly string[]): Project {
    const configured = nearest.endsWith(path.sep) ? undefined : this.#load(nearest);
    const base = configured?.project.source;
    const folder = configured ? path.dirname(nearest) : nearest;
    const options = base && !configured.isSolution ? base.options : OPTIONS_WITHOUT_TSCONFIG;
    return new Project({
      file: path.join(folder, 'tsconfig.tslint-ng.json'),
      origin: base?.origin,
      options: { ...options, allowJs: true, noEmit: true, composite: false, rootDir: undefined },
      roots: () => [...(base?.roots() ?? []), ...members],
      references: () => base?.references() ?? [],
    });
  }
}
