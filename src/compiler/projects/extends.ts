// Where `extends` leads. TypeScript resolves it much as Node resolves `require`, but with a condition, a manifest field
// and an index file of its own, so Node's resolver cannot stand in.
import path from 'node:path';
import { attempt, UsageError } from '../../base/errors.ts';
import { realPathOf } from '../../base/files/folders.ts';
import { readText } from '../../base/files/json.ts';
import { packageFoldersFor } from '../../base/files/packages.ts';
import { foldersUpFrom } from '../../base/files/paths.ts';
import { ask, installedFilesAround } from '../../base/pnp/installed-files.ts';
import type { DiskReader } from '../../base/reads/read.ts';
import { isRecord } from '../../base/schema/check.ts';

const CONDITIONS = new Set(['require', 'types', 'node', 'default']);
const SCRIPT_EXTENSION = /\.(?:js|ts|d\.ts)$/;

/** Finds and reads the bases of one tsconfig, which may lie in the archives of Yarn's Plug'n'Play. */
export class Bases {
  readonly #installed: DiskReader | undefined;

  constructor(folder: string) {
    this.#installed = installedFilesAround(folder);
  }

  /** Throws a `UsageError`. */
  read(file: string): string {
    return this.#installed?.content?.(file) ?? readText(file);
  }

  /** Throws a `UsageError`. */
  resolve(written: string, from: string): string {
    const name = written.replaceAll('\\', '/');
    const folder = path.dirname(from);
    const target = path.resolve(folder, name);
    const isFolder = name === '.' || name === '..';
    const isPath = /^\.\.?\//.test(name) || path.isAbsolute(name);
    const found = isPath
      ? [target, `${target}.json`].find((file) => this.#isFile(file))
      : (isFolder ? this.#inFolder(target) : this.#inPackages(name, folder)).find((file) => this.#isFile(file));
    // Links to packages are followed, so that a base finds its own dependencies.
    if (found) return isPath || isFolder ? found : (this.#installed?.target?.(found) ?? realPathOf(found));
    const hint = isPath || isFolder ? '' : ' Are the dependencies installed?';
    throw new UsageError(`${from}: It extends "${written}", which was not found.${hint}`);
  }

  #isFile(file: string): boolean {
    return ask('presence', file, this.#installed) === 'file';
  }

  /** Like the methods below, gives the files to try, in order. */
  #inPackages(specifier: string, folder: string): string[] {
    const home = foldersUpFrom(folder).find((each) => this.#isFile(path.join(each, 'package.json'))) ?? folder;
    const own = this.#manifestIn(home);
    if (specifier.startsWith('#')) {
      return targetsOf(own['imports'], specifier).flatMap((target) =>
        /^[^.#]/.test(target) ? this.#inPackages(target, home) : asTarget(target, home),
      );
    }
    const [, name = '', subpath = ''] = /^((?:@[^/]*\/)?[^/]*)(.*?)\/?$/s.exec(specifier)!;
    const places = packageFoldersFor(name, folder);
    const exported = places.flatMap((place) => {
      return this.#manifestIn(place)['exports']
        ? this.#exportedBy(place, subpath)
        : this.#asFileOrFolder(place + subpath);
    });
    return [
      ...(own['name'] === name ? this.#exportedBy(home, subpath) : []),
      ...exported,
      // Bundlers and older compilers reach the files that `exports` leaves out.
      ...places.flatMap((place) => [place + subpath, ...this.#asFileOrFolder(place + subpath)]),
    ].map((file) => path.normalize(file));
  }

  #manifestIn(folder: string): Record<string, unknown> {
    const file = path.join(folder, 'package.json');
    return (this.#isFile(file) && attempt(() => Object(JSON.parse(this.read(file))) as Record<string, unknown>)) || {};
  }

  #asFileOrFolder(place: string): string[] {
    return [...asFile(place), ...this.#inFolder(place)];
  }

  #inFolder(folder: string): string[] {
    const { tsconfig } = this.#manifestIn(folder);
    const named = typeof tsconfig === 'string' && tsconfig !== '' ? path.join(folder, tsconfig) : undefined;
    return [
      ...(named ? [...asFile(named), path.join(named, 'tsconfig.json')] : []),
      path.join(folder, 'tsconfig.json'),
    ];
  }

  #exportedBy(folder: string, subpath: string): string[] {
    const { exports } = this.#manifestIn(folder);
    const hasSubpaths = isRecord(exports) && Object.keys(exports).some((key) => key.startsWith('.'));
    return targetsOf(hasSubpaths ? exports : { '.': exports }, `.${subpath}`).flatMap((target) =>
      asTarget(target, folder),
    );
  }
}

function asFile(place: string): string[] {
  const replaced = place.replace(SCRIPT_EXTENSION, '.json');
  return [...(replaced.endsWith('.json') ? [replaced] : []), `${place}.json`];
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
