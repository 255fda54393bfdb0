// Where `extends` leads. TypeScript resolves it much as Node resolves `require`, but with a condition, a manifest field
// and an index file of its own, so Node's resolver cannot stand in.
import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { realPathOf, statOf } from '../../base/files/folders.ts';
import { readManifest } from '../../base/files/json.ts';
import { packageFoldersFor } from '../../base/files/packages.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { isRecord } from '../../base/schema/check.ts';

const CONDITIONS = new Set(['require', 'types', 'node', 'default']);
const SCRIPT_EXTENSION = /\.(?:js|ts|d\.ts)$/;

/** Throws a `UsageError`. */
export function resolveBase(written: string, from: string): string {
  const name = written.replaceAll('\\', '/');
  const folder = path.dirname(from);
  const target = path.resolve(folder, name);
  const isFolder = name === '.' || name === '..';
  const isPath = /^\.\.?\//.test(name) || path.isAbsolute(name);
  const found = isPath
    ? [target, `${target}.json`].find(isFile)
    : (isFolder ? inFolder(target) : inPackages(name, folder)).find(isFile);
  // Links to packages are followed, so that a base finds its own dependencies.
  if (found) return isPath || isFolder ? found : realPathOf(found);
  const hint = isPath || isFolder ? '' : ' Are the dependencies installed?';
  throw new UsageError(`${from}: It extends "${written}", which was not found.${hint}`);
}

function isFile(file: string): boolean {
  return statOf(file)?.isFile() ?? false;
}

/** Like the functions below, gives the files to try, in order. */
function inPackages(specifier: string, folder: string): string[] {
  const home = foldersUpFrom(folder).find((each) => isFile(path.join(each, 'package.json'))) ?? folder;
  const own = manifestIn(home);
  if (specifier.startsWith('#')) {
    return targetsOf(own['imports'], specifier).flatMap((target) =>
      /^[^.#]/.test(target) ? inPackages(target, home) : asTarget(target, home),
    );
  }
  const [, name = '', subpath = ''] = /^((?:@[^/]*\/)?[^/]*)(.*?)\/?$/s.exec(specifier)!;
  const places = packageFoldersFor(name, folder);
  const exported = places.flatMap((place) => {
    return manifestIn(place)['exports'] ? exportedBy(place, subpath) : asFileOrFolder(place + subpath);
  });
  return [
    ...(own['name'] === name ? exportedBy(home, subpath) : []),
    ...exported,
    // Bundlers and older compilers reach the files that `exports` leaves out.
    ...places.flatMap((place) => [place + subpath, ...asFileOrFolder(place + subpath)]),
  ].map((file) => path.normalize(file));
}

function manifestIn(folder: string): Record<string, unknown> {
  return readManifest(path.join(folder, 'package.json')) ?? {};
}

function asFileOrFolder(place: string): string[] {
  return [...asFile(place), ...inFolder(place)];
}

function asFile(place: string): string[] {
  const replaced = place.replace(SCRIPT_EXTENSION, '.json');
  return [...(replaced.endsWith('.json') ? [replaced] : []), `${place}.json`];
}

function inFolder(folder: string): string[] {
  const { tsconfig } = manifestIn(folder);
  const named = typeof tsconfig === 'string' && tsconfig !== '' ? path.join(folder, tsconfig) : undefined;
  return [...(named ? [...asFile(named), path.join(named, 'tsconfig.json')] : []), path.join(folder, 'tsconfig.json')];
}

function exportedBy(folder: string, subpath: string): string[] {
  const { exports } = manifestIn(folder);
  const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
  return targetsOf(hasSubpaths ? exports : { '.': exports }, `.${subpath}`).flatMap((target) =>
    asTarget(target, folder),
  );
}

function asTarget(target: string, folder: string): string[] {
  const file = path.join(folder, target.replace(SCRIPT_EXTENSION, '.json'));
  return target.startsWith('./') && file.endsWith('.json') ? [file] : [];
}

/** What a table of `exports` or `imports` has for a key. Unlike Node, TypeScript goes on where a file is missing. */
function targetsOf(table: unknown, key: string): string[] {
  if (!isRecord(table)) return [];
  if (Object.hasOwn(table, key)) return alternativesIn(table[key]);
  const patterns = Object.keys(table)
    .filter((pattern) => pattern.includes('*') || pattern.endsWith('/'))
    .map((pattern) => ({ pattern, parts: pattern.split('*') as [string, string?] }))
    .sort((a, b) => b.parts[0].length - a.parts[0].length || b.pattern.length - a.pattern.length);
  const best = patterns.find(({ parts: [start, end = ''] }) => key.startsWith(start) && key.endsWith(end));
  if (!best) return [];
  const [start, end] = best.parts;
  const matched = key.slice(start.length, key.length - (end?.length ?? 0));
  return alternativesIn(table[best.pattern]).map((target) =>
    end === undefined ? target + matched : target.replaceAll('*', () => matched),
  );
}

function alternativesIn(target: unknown): string[] {
  if (typeof target === 'string') return [target];
  if (Array.isArray(target)) return target.flatMap(alternativesIn);
  const conditions = Object.entries(isRecord(target) ? target : {});
  return conditions.flatMap(([condition, inner]) => (CONDITIONS.has(condition) ? alternativesIn(inner) : []));
}
