// From the built files that a `package.json` names back to their sources.
import path from 'node:path';
import type { Package } from '../../shared/project/packages.ts';

const SOURCE_FOLDERS = ['src/', 'source/', 'lib/', ''];
/** `npm init` writes it whether there is such a file or not. */
const NPM_DEFAULT_MAIN = 'index.js';
const SCRIPT_ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/;
/** As in `index.esm.js` and `index.production.min.js`. */
const FLAVOURS = /(?:\.(?:esm?|cjs|umd|iife|module|modern|min|development|production))+$/;

export interface ManifestEntries {
  /** Paths from the package's folder. */
  names: string[];
  /** Something that the package offers leads to no source, so any file may be behind it. */
  isIncomplete: boolean;
}

export function stemOf(name: string): string {
  return name.replace(SCRIPT_ENDING, '');
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

function matching(stem: string, names: readonly string[]): string[] {
  const [start, end] = stem.split('*') as [string, string?];
  const fits = (own: string): boolean =>
    end === undefined
      ? own === stem || own === path.posix.join(stem, 'index')
      : own.startsWith(start) && own.endsWith(end);
  return names.filter((name) => fits(stemOf(name)) || name === stem);
}

/** The files that a path names, and those that it was probably built from: `dist/esm/a.js` leads to `src/a.ts`. */
function sourcesOf(target: string, names: readonly string[]): string[] {
  const parts = stemOf(path.posix.normalize(target)).split('/');
  const own = matching(parts.join('/'), names);
  if (parts[0] === 'src' && own.length > 0) return own;
  for (let dropped = 0; dropped < parts.length; dropped++) {
    const rest = parts.slice(dropped).join('/');
    for (const stem of new Set([rest, rest.replace(FLAVOURS, '')])) {
      const folders = dropped > 0 ? SOURCE_FOLDERS : own.length > 0 ? [] : SOURCE_FOLDERS;
      const found = folders.map((folder) => matching(folder + stem, names).filter((name) => !own.includes(name)));
      const first = found.find((each) => each.length > 0);
      if (first) return [...own, ...first];
    }
  }
  return own;
}

/** `names` are the package's source files, from its folder. */
export function entriesInManifest({ manifest }: Package, names: readonly string[]): ManifestEntries {
  const { exports, main, module, source, browser, types, typings, bin, scripts, publishConfig } = manifest;
  const hasSubpaths = Object.keys(Object(exports) as object).some((key) => key.startsWith('.'));
  const { '.': root, ...subpaths } = (hasSubpaths ? exports : { '.': exports }) as Record<string, unknown>;
  const isCode = (target: string): boolean => SCRIPT_ENDING.test(target) || !/\.\w+$/.test(target);
  // Each group names one module, in several formats.
  const groups = [
    [root, main === NPM_DEFAULT_MAIN ? undefined : main, module, source, types, typings],
    ...Object.values(subpaths),
  ]
    .map((group) => stringsIn(group).filter(isCode))
    .filter((targets) => targets.length > 0)
    .map((targets) => targets.flatMap((target) => sourcesOf(target, names)));
  const others = [...stringsIn([bin, browser]), ...stringsIn(publishConfig).filter((each) => SCRIPT_ENDING.test(each))];
  const words = new Set(
    stringsIn(scripts).flatMap((script) => script.split(/[\s"'=]+/).map((word) => path.posix.normalize(word))),
  );
  return {
    names: [
      ...groups.flat(),
      ...(main === NPM_DEFAULT_MAIN ? sourcesOf(main, names) : []),
      ...others.flatMap((target) => sourcesOf(target, names)),
      ...names.filter((name) => words.has(name) || (groups.length === 0 && stemOf(name) === 'index')),
    ],
    isIncomplete: groups.some((found) => found.length === 0),
  };
}
