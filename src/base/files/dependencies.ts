import path from 'node:path';
import { isRecord } from '../schema/check.ts';
import { realPathOf, statOf } from './folders.ts';
import { readManifest } from './json.ts';
import { packageFoldersFor } from './packages.ts';
import { isInNodeModules } from './paths.ts';

const KINDS = ['dependencies', 'peerDependencies', 'optionalDependencies'];

/** The packages that the manifest in a folder names. Those for development count unless it came from a registry. */
export function dependenciesOf(folder: string): string[] {
  const manifest = readManifest(path.join(folder, 'package.json')) ?? {};
  const kinds = isInNodeModules(folder) ? KINDS : [...KINDS, 'devDependencies'];
  return [...new Set(kinds.flatMap((kind) => (isRecord(manifest[kind]) ? Object.keys(manifest[kind]) : [])))];
}

/** Where the package that code in `folder` would get really lies. */
export function installedFolder(name: string, folder: string): string | undefined {
  const link = packageFoldersFor(name, folder).find((each) => statOf(each));
  return link && realPathOf(link);
}

/** `@scope/name` for `@scope/name/file`. */
export function packageOfSpecifier(specifier: string): string {
  return specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
}
