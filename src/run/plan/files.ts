import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { statOf, type Folders } from '../../base/files/folders.ts';
import { Gitignores } from '../../base/files/gitignore.ts';
import { isInside, shownPath } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { compareText } from '../../base/text/words.ts';
import { languageOf } from '../../syntax/source-kinds.ts';

export interface Configs {
  ignores(file: string, isFolder: boolean): Promise<boolean>;
}

const NO_CONFIGS: Configs = { ignores: () => Promise.resolve(false) };
const NEVER_ENTERED = new Set(['node_modules', '.git']);
const NO_SOURCE = 'no TypeScript or JavaScript file that is not ignored';

/** Turns the paths on the command line into source files. */
export class FileFinder {
  readonly #cwd: string;
  readonly #folders: Folders;
  readonly #gitignores: Gitignores;
  readonly #configs: Configs;
  readonly #ignoredFolders = new Map<string, Promise<boolean>>();

  constructor(cwd: string, folders: Folders, configs: Configs = NO_CONFIGS) {
    this.#cwd = cwd;
    this.#folders = folders;
    this.#gitignores = new Gitignores(folders);
    this.#configs = configs;
  }

  /** Sorted absolute paths. Throws a `UsageError` for a path that names nothing. */
  async find(paths: readonly string[]): Promise<string[]> {
    const found = new Set<string>();
    for (const given of paths) {
      for (const place of await this.#placesNamedBy(given)) {
        const stats = statOf(place);
        if (stats?.isFile() && (await this.accepts(place))) found.add(place);
        if (!stats?.isDirectory()) continue;
        for (const folder of await this.foldersIn(place)) await this.#addFilesIn(folder, found);
      }
    }
    return [...found].sort(compareText);
  }

  /** A notice for each folder or glob of a search that found nothing. Single files get none: hooks pass any. */
  async explainNoFiles(paths: readonly string[]): Promise<string[]> {
    const notices: string[] = [];
    for (const given of paths) {
      const absolute = path.resolve(this.#cwd, given);
      const stats = statOf(absolute);
      if (stats?.isDirectory()) {
        const reason = (await this.#isFolderIgnored(absolute)) ? 'is ignored' : `holds ${NO_SOURCE}`;
        notices.push(`Nothing was linted: the folder ${given} ${reason}.`);
      } else if (!stats && (await this.#placesNamedBy(given)).length > 0) {
        notices.push(`Nothing was linted: the glob ${given} matches ${NO_SOURCE}.`);
      }
    }
    return notices;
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

  async #placesNamedBy(given: string): Promise<string[]> {
    if (given === '') throw new UsageError('One of the paths is empty.');
    const absolute = path.resolve(this.#cwd, given);
    if (statOf(absolute)) return [absolute];
    const { isDeletedInGit } = await import('../git/repository.ts');
    if (isDeletedInGit(absolute, this.#cwd)) return [];
    const { expandGlob } = await import('../../base/files/glob.ts');
    return expandGlob(given, this.#cwd, [...NEVER_ENTERED]);
  }

  #isFolderIgnored(folder: string): Promise<boolean> {
    return memoized(this.#ignoredFolders, folder, () => this.#judgeFolder(folder));
  }

  async #judgeFolder(folder: string): Promise<boolean> {
    // Whoever runs the command inside an ignored folder means that folder.
    if (isInside(folder, this.#cwd) || path.dirname(folder) === folder) return false;
    // Another repository does not answer to the folders that happen to lie above it.
    if (!isInside(this.#cwd, folder) && fs.existsSync(path.join(folder, '.git'))) return false;
    if (NEVER_ENTERED.has(path.basename(folder)) || (await this.#isFolderIgnored(path.dirname(folder)))) return true;
    return this.#gitignores.ignores(folder, true) || this.#configs.ignores(folder, true);
  }
}
