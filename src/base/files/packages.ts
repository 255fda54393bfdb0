import { createRequire } from 'node:module';
import path from 'node:path';
import { attempt } from '../errors.ts';
import { statOf } from './folders.ts';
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

/** Where a package that is imported from `folder` lies, links not followed. */
export function packageFolderOf(name: string, folder: string): string | undefined {
  for (const each of foldersUpFrom(folder)) {
    const candidate = path.join(each, 'node_modules', name);
    if (statOf(candidate)) return candidate;
  }
  return undefined;
}

/** The folder of the installed package that holds a file. */
export function installedPackageOf(file: string): string | undefined {
  return /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
}

/** The package that a bare specifier names. */
export function packageNameIn(specifier: string): string {
  return /^(?:@[^/]+\/)?[^/]*/.exec(specifier)![0];
}

/** Finds what a module imports by a literal name. It also matches in comments and strings. */
export const IMPORT = /\b(?:from|import|require)\s*\(?\s*(['"`])([^'"`\s]+)\1/g;

/** Whether the nearest `package.json` makes the scripts in a folder ES modules. */
export function isInModulePackage(folder: string): boolean {
  const nearest = foldersUpFrom(folder)
    .map((each) => path.join(each, 'package.json'))
    .find((manifest) => statOf(manifest));
  return nearest !== undefined && readManifest(nearest)?.['type'] === 'module';
}
