import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import type { Folders } from '../../base/files/folders.ts';
import { Gitignores, type IgnoreSettings } from '../../base/files/gitignore.ts';
import { memoized } from '../../base/memoized.ts';
import { ignoreSettingsOf } from './ignore-settings.ts';
import { fieldsOf, git, repositoryAround } from './repository.ts';

/** Kept for as long as the listings are, so that an editor does not start git at each keystroke. */
const settingsByFolders = new WeakMap<Folders, Map<string, IgnoreSettings>>();

/** What git's ignore patterns match, and which of that git tracks all the same. */
export class IgnoredByGit {
  readonly #patterns: Gitignores;
  readonly #isStart: (folder: string) => boolean;
  /** For each folder, the outermost ignored one that holds it, or `''`. */
  readonly #ignoredAround = new Map<string, string>();
  readonly #trackedByTop = new Map<string | undefined, ReadonlySet<string>>();
  readonly #trackedByFolder = new Map<string, ReadonlySet<string>>();

  /** `isStart` tells the folders that count as not ignored, whatever lies above them. */
  constructor(folders: Folders, isStart: (folder: string) => boolean) {
    const settings = memoized(settingsByFolders, folders, () => new Map<string, IgnoreSettings>());
    this.#patterns = new Gitignores(folders, (top) => memoized(settings, top, ignoreSettingsOf));
    this.#isStart = isStart;
  }

  /** The outermost ignored folder that holds the path, or else the path itself if it is ignored. */
  ignoredPlaceOf(place: string, isFolder: boolean): string | undefined {
    const judge = (): string =>
      this.ignoredPlaceOf(path.dirname(place), true) ?? (this.#patterns.ignores(place, isFolder) ? place : '');
    const found = isFolder
      ? memoized(this.#ignoredAround, place, () => (this.#isStart(place) ? '' : judge()))
      : judge();
    return found === '' ? undefined : found;
  }

  /** For a file that is ignored. */
  tracks(file: string): boolean {
    return this.#trackedAround(path.dirname(file)).has(file);
  }

  /** For a folder that is ignored. The files need not be on disk. */
  trackedIn(folder: string): string[] {
    return [...this.#trackedAround(path.dirname(folder))].filter((file) => file.startsWith(folder + path.sep));
  }

  #trackedAround(folder: string): ReadonlySet<string> {
    return memoized(this.#trackedByFolder, folder, () =>
      memoized(this.#trackedByTop, repositoryAround(folder), trackedDespitePatterns),
    );
  }
}

export function trackedDespitePatterns(top: string | undefined): Set<string> {
  if (top === undefined) return new Set();
  // A file monitor is any program that the repository's config names. A plain check must not start one.
  const command = ['-c', 'core.fsmonitor=', 'ls-files', '-z', '--cached', '--ignored', '--exclude-standard'];
  const output = attempt(() => git(top, command));
  return new Set(fieldsOf(output ?? Buffer.of()).map((name) => path.join(top, name)));
}
