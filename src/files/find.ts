import path from 'node:path';
import { UsageError } from '../errors.ts';
import { memoized } from '../memoized.ts';
import { compareText } from '../text/words.ts';
import { statOf, type Folders } from './folders.ts';
import { Gitignores } from './gitignore.ts';
import { languageOf } from './languages.ts';
import { isInside, shownPath, withSlashes } from './paths.ts';

export interface Configs {
  ignores(file: string, isFolder: boolean): Promise<boolean>;
}

const NEVER_ENTERED = new Set(['node_modules', '.git']);

/** Turns the paths on the command line into source files. */
export class FileFinder {
  readonly #cwd: string;
  readonly #folders: Folders;
  readonly #gitignores: Gitignores;
  readonly #configs: Configs;
  readonly #ignoredFolders = new Map<string, Promise<boolean>>();

  constructor(cwd: string, folders: Folders, configs: Configs) {
    this.#cwd = cwd;
    this.#folders = folders;
    this.#gitignores = new Gitignores(folders);
    this.#configs = configs;
  }

  /** Sorted absolute paths. Throws a `UsageError` for a path that names nothing. */
  async find(paths: readonly string[]): Promise<string[]> {
    const found = new Set<string>();
    for (const given of paths) {
      const absolute = path.resolve(this.#cwd, given);
      const stats = statOf(absolute);
      if (stats?.isDirectory()) {
        for (const folder of await this.foldersIn(absolute)) await this.#addFilesIn(folder, found);
        continue;
      }
      for (const file of stats ? [absolute] : await this.#expand(given)) if (await this.accepts(file)) found.add(file);
    }
    return [...found].sort(compareText);
  }

  /** Whether the path is that of a source file which nothing ignores. */
  async accepts(file: string): Promise<boolean> {
    if (!languageOf(file) || (await this.#isFolderIgnored(path.dirname(file)))) return false;
    return !this.#gitignores.ignores(file, false) && !(await this.#configs.ignores(file, false));
  }

  /** The folder and all below it that nothing ignores. Links to folders are not followed. */
  async foldersIn(top: string): Promise<string[]> {
    const found = (await this.#isFolderIgnored(top)) ? [] : [top];
    for (const folder of found) {
      const { folders, links } = this.#folders.list(folder);
      for (const name of [...folders].sort()) {
        const inner = path.join(folder, name);
        if (!links.has(name) && !(await this.#isFolderIgnored(inner))) found.push(inner);
      }
    }
    return found;
  }

  async #addFilesIn(folder: string, found: Set<string>): Promise<void> {
    const { files, problem } = this.#folders.list(folder);
    if (problem) throw new UsageError(`The folder ${shownPath(folder)} could not be read: ${problem}.`);
    for (const name of files) {
      const file = path.join(folder, name);
      if (await this.accepts(file)) found.add(file);
    }
  }

  async #expand(given: string): Promise<string[]> {
    const { isDeletedInGit } = await import('../git/repository.ts');
    if (isDeletedInGit(path.resolve(this.#cwd, given), this.#cwd)) return [];
    const { default: fastGlob } = await import('fast-glob');
    const pattern = withSlashes(given);
    if (!fastGlob.isDynamicPattern(pattern)) throw new UsageError(`The path ${given} does not exist.`);
    const ignore = [...NEVER_ENTERED].map((name) => `**/${name}/**`);
    const matches = await fastGlob(pattern, { cwd: this.#cwd, dot: true, followSymbolicLinks: false, ignore });
    if (matches.length === 0)
      throw new UsageError(`The path ${given} does not exist, and as a glob it matches no file.`);
    return matches.map((match) => path.resolve(this.#cwd, match));
  }

  #isFolderIgnored(folder: string): Promise<boolean> {
    return memoized(this.#ignoredFolders, folder, () => this.#judgeFolder(folder));
  }

  async #judgeFolder(folder: string): Promise<boolean> {
    // Whoever runs the command inside an ignored folder means that folder.
    if (isInside(folder, this.#cwd) || path.dirname(folder) === folder) return false;
    if (NEVER_ENTERED.has(path.basename(folder)) || (await this.#isFolderIgnored(path.dirname(folder)))) return true;
    return this.#gitignores.ignores(folder, true) || this.#configs.ignores(folder, true);
  }
}
