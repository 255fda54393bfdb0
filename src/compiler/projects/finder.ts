import path from 'node:path';
import { attempt, UsageError } from '../../base/errors.ts';
import { spelledAsOnDisk } from '../../base/files/case.ts';
import { realPathOf, statOf, type Folders } from '../../base/files/folders.ts';
import { foldersUpFrom, isInside } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { DEFAULT_OPTIONS, projectBeside, projectWithoutTsconfig } from './loose.ts';
import { Project } from './project.ts';
import { RootFiles } from './root-files.ts';
import { translateOptions } from './translate.ts';
import { readTsconfig, tsconfigAt } from './tsconfig.ts';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];

interface Configured {
  project: Project;
  roots: RootFiles;
  references: readonly string[];
  /** The project whose options serve a file beside it that nothing includes. */
  lender: Project;
}

export interface ProjectChoice {
  cwd: string;
  /** One tsconfig, with those it references, in place of the search. */
  project?: string | undefined;
  /** The tsconfigs to try for a file before the search, as absolute paths. */
  tsconfigsFor?: (file: string) => readonly string[];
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

  /**
   * Files that no tsconfig includes get a project beside the nearest one, with its options and its files.
   * If `onBroken` returns, a file whose tsconfig is broken counts as having none.
   */
  group(files: readonly string[], onBroken?: (file: string, error: UsageError) => void): Map<Project, string[]> {
    const groups = new Map<Project, string[]>();
    /** By the tsconfig that lends its options, or else by folder. */
    const loose = new Map<Project | string, string[]>();
    for (const file of files) {
      try {
        const candidates = this.#candidatesIn(path.dirname(file));
        const owner = this.#namedOwnerOf(file) ?? this.#ownerOf(file, candidates);
        if (owner) memoized(groups, owner, () => []).push(file);
        else memoized(loose, this.#lenderFor(file, candidates[0]) ?? this.#homeOf(file), () => []).push(file);
      } catch (error) {
        if (!onBroken || !(error instanceof UsageError) || this.#choice.project !== undefined) throw error;
        onBroken(file, error);
        memoized(loose, this.#homeOf(file), () => []).push(file);
      }
    }
    for (const [place, members] of loose) {
      groups.set(
        typeof place === 'string' ? projectWithoutTsconfig(place, members) : projectBeside(place, members),
        members,
      );
    }
    return groups;
  }

  /** The projects of the tsconfigs in a folder and of all that they reference. */
  projectsIn(folder: string): Project[] {
    return [...this.#withReferences(this.#tsconfigsIn(folder))].flatMap((each) =>
      each.roots.isEmpty ? [] : each.project,
    );
  }

  #namedOwnerOf(file: string): Project | undefined {
    const { project, tsconfigsFor } = this.#choice;
    return project === undefined ? this.#firstToCompile(file, (tsconfigsFor?.(file) ?? []).map(tsconfigAt)) : undefined;
  }

  #firstToCompile(file: string, tsconfigs: readonly string[]): Project | undefined {
    for (const { project, roots } of this.#withReferences(tsconfigs)) if (roots.compiles(file)) return project;
    return undefined;
  }

  #ownerOf(file: string, candidates: readonly string[]): Project | undefined {
    const owner = this.#firstToCompile(file, candidates);
    if (owner) return owner;
    // Names such as `tsconfig.test.json` come last, since no editor would find them.
    const folders = this.#choice.project === undefined ? candidates.map((each) => path.dirname(each)) : [];
    for (const folder of folders) {
      for (const name of [...this.#folders.list(folder).files].sort()) {
        const sibling = /^tsconfig\..+\.json$/.test(name) ? this.#loadIfSound(path.join(folder, name)) : undefined;
        if (sibling?.roots.isExplicit && sibling.roots.compiles(file)) return sibling.project;
      }
    }
    return undefined;
  }

  /** A root that only lists other projects has no options worth lending, unless none of those lies above the file. */
  #lenderFor(file: string, nearest: string | undefined): Project | undefined {
    if (nearest === undefined) return undefined;
    for (const { project, roots } of this.#withReferences([nearest])) {
      if (!roots.isEmpty && (project.file === nearest || isInside(project.folder, file))) return project;
    }
    return this.#load(nearest).lender;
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
    if (project !== undefined) return [spelledAsOnDisk(tsconfigAt(path.resolve(cwd, project)))];
    return memoized(this.#nearby, folder, () => foldersUpFrom(folder).flatMap((each) => this.#tsconfigsIn(each)));
  }

  #tsconfigsIn(folder: string): string[] {
    return CONFIG_NAMES.filter((name) => this.#folders.hasFile(folder, name)).map((name) => path.join(folder, name));
  }

  /** The folder from which a file with no tsconfig finds its global types. */
  #homeOf(file: string): string {
    const { cwd } = this.#choice;
    const home = foldersUpFrom(path.dirname(file)).find((folder) => this.#folders.hasFile(folder, 'package.json'));
    return home ?? (isInside(cwd, file) ? cwd : path.dirname(file));
  }

  #load(file: string): Configured {
    return memoized(this.#configured, file, (): Configured => {
      const tsconfig = readTsconfig(file);
      const options = translateOptions(tsconfig.options, path.dirname(file));
      const roots = new RootFiles({ ...tsconfig, options }, this.#folders);
      // A reference to a package that is not checked out shows itself in the notices about its imports.
      const references = tsconfig.references.filter((reference) => statOf(reference)?.isFile()).map(spelledAsOnDisk);
      // An import of a package leads to its real path, which differs where the project was named through a link.
      const inEitherPlace = (): string[] => [...new Set([...references, ...references.map(realPathOf)])];
      const project = new Project({
        file,
        origin: file,
        options,
        embedded: tsconfig.embedded,
        roots: () => [...new Set([...roots.list(), ...(this.#choice.unsaved ?? []).filter((each) => roots.has(each))])],
        references: () => inEitherPlace().map((reference) => this.#load(reference).project),
      });
      const hasOptions = Object.keys(tsconfig.options).length > 0;
      const lender = hasOptions ? project : new Project({ ...project.source, options: DEFAULT_OPTIONS });
      return { project, roots, references, lender };
    });
  }

  #loadIfSound(file: string): Configured | undefined {
    // It may be a template or belong to another tool, and nothing led us to it.
    return attempt(() => this.#load(file));
  }
}
