import { createRequire } from 'node:module';
import path from 'node:path';
import { attempt } from '../errors.ts';
import { readManifest } from './json.ts';
import { foldersUpFrom, relativePath } from './paths.ts';

/** What `require` would load in the file `from`. */
export function resolveRequire(name: string, from: string): string | undefined {
  return attempt(() => createRequire(from).resolve(name));
}

/** Node resolves names from a file, which need not exist. This one stands for a config in the folder. */
export function anyFileIn(folder: string): string {
  return path.join(folder, 'config');
}

/** A file or a folder as a config in `folder` names it. */
export function specifierOf(target: string, folder: string): string {
  return relativePath(folder, target).replace(/^(?!\.\.\/)/, './');
}

/** Where the code in a folder would find a package, nearest first. They need not exist. */
export function packageFoldersFor(name: string, folder: string): string[] {
  return foldersUpFrom(folder).map((each) => path.join(each, 'node_modules', name));
}

/** Not by `require`, since a package may leave its manifest out of its `exports`. */
export function installedVersion(name: string, folder: string): string | undefined {
  for (const each of packageFoldersFor(name, folder)) {
    const version = readManifest(path.join(each, 'package.json'))?.['version'];
    if (typeof version === 'string') return version;
  }
  return undefined;
}
