import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { spelledAsOnDisk } from '../../base/files/case.ts';
import { statOf, type Folders } from '../../base/files/folders.ts';
import { isInside } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { compareText, count, listOf } from '../../base/text/words.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { IgnoredByGit } from '../git/ignored.ts';
import { isDeletedInGit } from '../git/repository.ts';

export interface Configs {
  ignores(file: string, isFolder: boolean): Promise<boolean>;
  /** Left out, files that git tracks get no other treatment. */
  configIn?(folder: string): Promise<{ lintsTracked: boolean; ignores(file: string, isFolder: boolean): boolean }>;
}

const NO_CONFIGS: Configs = { ignores: () => Promise.resolve(false) };
const NEVER_ENTERED = new Set(['node_modules', '.git', '.yarn']);
/** What Yarn writes in place of a `node_modules`. */
const NEVER_LINTED = new Set(['.pnp.cjs', '.pnp.loader.mjs']);
const NO_SOURCE = 'no TypeScript or JavaScript file that is not ignored';
const MOST_NAMES_SHOWN = 5;

/** Turns the paths on the command line into source files. */
export class FileFinder {
  readonly #cwd: string;
  readonly #folders: Folders;
  readonly #git: IgnoredByGit;
  readonly #configs: Configs;
  readonly #skippedFolders = new Map<string, Promise<boolean>>();
  readonly #skippedTracked = new Set<string>();

  constructor(cwd: string, folders: Folders, configs: Configs = NO_CONFIGS) {
    this.#cwd = cwd;
    this.#folders = folders;
    this.#git = new IgnoredByGit(folders, (folder) => this.#isStart(folder));
    this.#configs = configs;
  }

  /** About the files so far that were left out for a pattern of git's alone, although git tracks them. */
  get notices(): string[] {
    if (this.#skippedTracked.size === 0) return [];
    const names = [...this.#skippedTracked].sort(compareText);
    const more = names.splice(MOST_NAMES_SHOWN).length;
    const list = listOf(more > 0 ? [...names, count(more, 'other file')] : names, 'and');
    return [
      `Not linted, since git's ignore patterns match, but tracked by git: ${list}. ` +
        'Set "lintTracked": true in the config to lint such files, or list them in its "ignores".',
    ];
  }

  /** Sorted absolute paths. Throws a `UsageError` for a path that names nothing. */
  async find(paths: readonly string[]): Promise<string[]> {
    const found = new Set<string>();
    for (const given of paths) {
      for (const place of await this.#placesNamedBy(given)) {
        const stats = statOf(place);
        if (stats?.isFile() && (await this.accepts(place))) found.add(place);
        if (!stats?.isDirectory()) continue;
        await this.#addTrackedIn(place, found);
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
    if (!languageOf(file) || NEVER_LINTED.has(path.basename(file))) return false;
    const ignored = this.#git.ignoredPlaceOf(file, false);
    if (ignored !== undefined && !(await this.#isWantedAsTracked(file, ignored))) return false;
    return !(await this.#isFolderSkipped(path.dirname(file))) && !(await this.#configs.ignores(file, false));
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
    const { files, folders, problem } = this.#folders.list(folder);
    if (problem) throw new UsageError(`The folder ${folder} could not be read: ${problem}.`);
    for (const name of files) {
      const file = path.join(folder, name);
      if (await this.accepts(file)) found.add(file);
    }
    for (const name of folders) await this.#addTrackedIn(path.join(folder, name), found);
  }

  /** A folder that git ignores is not searched, but git knows what it tracks there. */
  async #addTrackedIn(folder: string, found: Set<string>): Promise<void> {
    if (!this.#configs.configIn || NEVER_ENTERED.has(path.basename(folder))) return;
    if (this.#git.ignoredPlaceOf(folder, true) === undefined) return;
    for (const file of this.#git.trackedIn(folder)) {
      if (languageOf(file) && statOf(file)?.isFile() && (await this.accepts(file))) found.add(file);
    }
  }

  /** The config above the ignored place decides, since one inside may be a fixture that does not even load. */
  async #isWantedAsTracked(file: string, ignored: string): Promise<boolean> {
    const above = path.dirname(ignored);
    const isNeverEntered = path
      .relative(above, file)
      .split(path.sep)
      .some((name) => NEVER_ENTERED.has(name));
    if (!this.#configs.configIn || isNeverEntered || (await this.#isFolderSkipped(above))) return false;
    const config = await this.#configs.configIn(above);
    if (config.ignores(file, false) || !this.#git.tracks(file)) return false;
    if (!config.lintsTracked) this.#skippedTracked.add(file);
    return config.lintsTracked;
  }

  async #placesNamedBy(given: string): Promise<string[]> {
    if (given === '') throw new UsageError('One of the paths is empty.');
    const absolute = spelledAsOnDisk(path.resolve(this.#cwd, given));
    if (statOf(absolute)) return [absolute];
    if (isDeletedInGit(absolute, this.#cwd)) return [];
    const { expandGlob } = await import('../../base/files/glob.ts');
    return (await expandGlob(given, this.#cwd, [...NEVER_ENTERED])).map(spelledAsOnDisk);
  }

  async #isFolderIgnored(folder: string): Promise<boolean> {
    return this.#git.ignoredPlaceOf(folder, true) !== undefined || this.#isFolderSkipped(folder);
  }

  /** For its name or by a config, or since one above it is. */
  #isFolderSkipped(folder: string): Promise<boolean> {
    return memoized(this.#skippedFolders, folder, async () => {
      if (this.#isStart(folder)) return false;
      if (NEVER_ENTERED.has(path.basename(folder)) || (await this.#isFolderSkipped(path.dirname(folder)))) return true;
      return this.#configs.ignores(folder, true);
    });
  }

  /** Whether nothing can ignore the folder. */
  #isStart(folder: string): boolean {
    // Whoever runs the command inside an ignored folder means that folder.
    if (isInside(folder, this.#cwd) || path.dirname(folder) === folder) return true;
    // Another repository does not answer to the folders that happen to lie above it.
    return !isInside(this.#cwd, folder) && fs.existsSync(path.join(folder, '.git'));
  }
}
