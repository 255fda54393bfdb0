import fs from 'node:fs';
import path from 'node:path';
import { attempt } from '../../base/errors.ts';
import { realPathOf, statOf } from '../../base/files/folders.ts';
import { readManifest, readText } from '../../base/files/json.ts';
import {
  IMPORT,
  installedPackageOf,
  packageFolderOf,
  packageNameIn,
  resolveRequire,
} from '../../base/files/packages.ts';
import { isInNodeModules } from '../../base/files/paths.ts';
import { memoized } from '../../base/memoized.ts';
import { languageOf } from '../../syntax/source-kinds.ts';

const ENDINGS = ['', '.ts', '.js', '.mts', '.mjs', '.cts', '.cjs', '.tsx', '.jsx', '/index.ts', '/index.js'];

/**
 * Which code a plugin can call, in units of an installed package or a single file of the user's.
 * Plugins share such units, and a unit may remember for one plugin what it has read for another.
 */
export class CodeReach {
  readonly #units = new Map<string, string>();
  readonly #used = new Map<string, string[]>();
  readonly #reached = new Map<string, Set<string>>();

  includes(plugin: string, file: string): boolean {
    return memoized(this.#reached, plugin, () => this.#unitsFrom(plugin)).has(memoized(this.#units, file, unitOf));
  }

  #unitsFrom(plugin: string): Set<string> {
    const units = new Set([unitOf(plugin)]);
    for (const unit of units) for (const next of memoized(this.#used, unit, unitsUsedBy)) units.add(next);
    return units;
  }
}

function unitOf(file: string): string {
  return installedPackageOf(file) ?? file;
}

function unitsUsedBy(unit: string): string[] {
  if (!isInNodeModules(unit) && languageOf(unit)) {
    const specifiers = [...(attempt(() => readText(unit)) ?? '').matchAll(IMPORT)].map(([, , specifier]) => specifier!);
    return specifiers.flatMap((specifier) => unitsNamed(specifier, unit));
  }
  const manifest = readManifest(path.join(unit, 'package.json')) ?? {};
  const names = ['dependencies', 'optionalDependencies', 'peerDependencies'].flatMap((key) =>
    Object.keys(manifest[key] ?? {}),
  );
  return names.flatMap((name) => unitsNamed(name, path.join(unit, 'package.json')));
}

function unitsNamed(specifier: string, from: string): string[] {
  if (specifier.startsWith('.') || path.isAbsolute(specifier)) {
    const written = path.resolve(path.dirname(from), specifier);
    const places = [...ENDINGS.map((ending) => written + ending), written.replace(/js(x?)$/, 'ts$1')];
    return places.filter((place) => statOf(place)?.isFile()).map((place) => unitOf(realPathOf(place)));
  }
  const folder = packageFolderOf(packageNameIn(specifier), path.dirname(from));
  const real = folder && (attempt(() => fs.realpathSync.native(folder)) ?? folder);
  if (!real) return [];
  // A linked package of the workspace is the user's own code.
  return isInNodeModules(real) ? [real] : [real, ...[resolveRequire(specifier, from) ?? []].flat()];
}
