// Which configs `migrate` translates.
import path from 'node:path';
import fastGlob from 'fast-glob';
import { attempt } from '../../base/errors.ts';
import { Folders, statOf } from '../../base/files/folders.ts';
import { readManifest, readText } from '../../base/files/json.ts';
import { isRecord } from '../../base/schema/check.ts';
import { FLAT_NAMES, TSLINT_NAMES } from '../../config/foreign.ts';
import { eslintrcIn } from './eslint/cascade.ts';

/** At most one of each format, the one to translate first. */
export function foreignConfigsIn(folder: string): string[] {
  const folders = new Folders();
  const firstOf = (names: readonly string[]): string | undefined =>
    names.filter((name) => folders.hasFile(folder, name)).map((name) => path.join(folder, name))[0];
  return [firstOf(FLAT_NAMES), eslintrcIn(folder, folders), firstOf(TSLINT_NAMES)].filter((file) => file !== undefined);
}

/** The folders of the packages, if this one is the root of a workspace. */
export async function workspacePackagesIn(root: string): Promise<string[]> {
  const globs = (await packageGlobsIn(root)).map((glob) => `${glob.replace(/\/$/, '')}/package.json`);
  return fastGlob
    .sync(globs, { cwd: root, ignore: ['**/node_modules/**'], followSymbolicLinks: false, suppressErrors: true })
    .map((manifest) => path.resolve(root, manifest, '..'))
    .filter((folder) => folder !== root)
    .sort();
}

async function packageGlobsIn(root: string): Promise<string[]> {
  const pnpm = path.join(root, 'pnpm-workspace.yaml');
  const yaml = statOf(pnpm) && (await import('yaml'));
  const lists: unknown[] = [
    yaml && attempt((): unknown => yaml.parse(readText(pnpm))),
    readManifest(path.join(root, 'package.json'))?.['workspaces'],
    readManifest(path.join(root, 'lerna.json')),
  ];
  return lists.flatMap((list) => (isRecord(list) ? list['packages'] : list)).filter((glob) => typeof glob === 'string');
}
