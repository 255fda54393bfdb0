import fs from 'node:fs';
import path from 'node:path';
import { attempt, codeOf, reasonOf } from '../errors.ts';
import { memoized } from '../memoized.ts';

export interface Listing {
  files: ReadonlySet<string>;
  folders: ReadonlySet<string>;
  /** The files and folders that are symbolic links. */
  links: ReadonlySet<string>;
  /** Why the folder could not be read, if it exists. */
  problem?: string;
}

/** Reads each folder once for a run, however many searches pass through it. */
export class Folders {
  readonly #listings = new Map<string, Listing>();

  list(folder: string): Listing {
    return memoized(this.#listings, folder, readListing);
  }

  hasFile(folder: string, name: string): boolean {
    const { files, problem } = this.list(folder);
    // A folder may let us in without letting us list it.
    return problem === undefined ? files.has(name) : fs.existsSync(path.join(folder, name));
  }
}

export function readListing(folder: string): Listing {
  const listing = { files: new Set<string>(), folders: new Set<string>(), links: new Set<string>() };
  try {
    for (const entry of fs.readdirSync(folder, { withFileTypes: true })) {
      if (entry.isSymbolicLink()) listing.links.add(entry.name);
      const target = entry.isSymbolicLink() ? statOf(path.join(folder, entry.name)) : entry;
      if (target?.isFile()) listing.files.add(entry.name);
      else if (target?.isDirectory()) listing.folders.add(entry.name);
    }
    return listing;
  } catch (error) {
    return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR'
      ? listing
      : { ...listing, problem: reasonOf(error) };
  }
}

/** Follows links. `undefined` for whatever cannot be reached. */
export function statOf(file: string): fs.Stats | undefined {
  return attempt(() => fs.statSync(file, { throwIfNoEntry: false }));
}

/** Where links lead. A file that is not on disk is its own. */
export function realPathOf(file: string): string {
  return attempt(() => fs.realpathSync(file)) ?? file;
}
