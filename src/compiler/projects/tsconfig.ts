import path from 'node:path';
import { UsageError } from '../../base/errors.ts';
import { statOf } from '../../base/files/folders.ts';
import { withSlashes } from '../../base/files/paths.ts';
import { isRecord } from '../../base/schema/check.ts';
import { withLowerCaseValues, type RawOptions } from '../../syntax/compiler-options.ts';
import { EMBEDDED_LANGUAGES } from '../../syntax/embedded/language.ts';
import { Bases } from './extends.ts';
import { parseTsconfig } from './tsconfig-json.ts';

/** A tsconfig with `extends` resolved. Every path and glob in it is absolute, with forward slashes. */
export interface Tsconfig {
  file: string;
  options: RawOptions;
  /** By the keys of embedded languages, such as `vueCompilerOptions`. */
  embedded?: Record<string, RawOptions>;
  files?: readonly string[] | undefined;
  include?: readonly string[] | undefined;
  exclude?: readonly string[] | undefined;
  references: readonly string[];
}

interface Inherited extends Omit<Tsconfig, 'file' | 'references'> {
  /** The folder of the config that declares `paths`. */
  pathsBase?: string;
}

const PATH_OPTIONS = ['baseUrl', 'rootDir', 'outDir', 'declarationDir', 'tsBuildInfoFile'];
const PATH_LIST_OPTIONS = ['rootDirs', 'typeRoots'];
/** Further texts that we read ourselves. The checker reports mistakes in the other options. */
const TEXT_OPTIONS = ['target', 'jsxFactory', 'jsxFragmentFactory'];
const CONFIG_DIR = /^\$\{configDir\}/;
const JSCONFIG_OPTIONS = { allowJs: true, maxNodeModuleJsDepth: 2, skipLibCheck: true, noEmit: true };

/** Throws a `UsageError`. TypeScript's own reader is not used, since a run from the cache must not load it. */
export function readTsconfig(file: string): Tsconfig {
  const folder = path.dirname(file);
  const finder = new Bases(folder);
  const json = parseTsconfig(finder.read(file), file);
  const { pathsBase = folder, options: inherited, ...lists } = inherit(file, json, folder, finder, []);
  const given = Object.entries(inherited);
  // `null` takes back an inherited option.
  const options = withLowerCaseValues(Object.fromEntries(given.filter(([, value]) => value !== null)));
  if (isRecord(options['paths'])) {
    const base = (options['baseUrl'] as string | undefined) ?? pathsBase;
    // With a slash at its end, a target means the folder, and not a file of the same name.
    const resolveTarget = (target: string): string =>
      absolute(target, base, folder) + (/[\\/]$/.test(target) && !CONFIG_DIR.test(target) ? '/' : '');
    const paths = Object.entries(options['paths']).map(([alias, targets]) => {
      return [alias, stringsAt(targets, `paths["${alias}"]`, file).map(resolveTarget)];
    });
    options['paths'] = Object.fromEntries(paths);
  }
  const references = [json['references'] ?? []].flat().map((reference: unknown) => {
    if (isRecord(reference) && typeof reference['path'] === 'string')
      return tsconfigAt(path.resolve(folder, reference['path'].replaceAll('\\', '/')));
    throw new UsageError(`${file}: Each entry of "references" needs a "path".`);
  });
  return { file, options, ...lists, references };
}

/** The tsconfig that a path to a file or a folder means. */
export function tsconfigAt(given: string): string {
  return given.endsWith('.json') || statOf(given)?.isFile() ? given : path.join(given, 'tsconfig.json');
}

function inherit(
  file: string,
  json: Record<string, unknown>,
  configDir: string,
  finder: Bases,
  extenders: readonly string[],
): Inherited {
  if (extenders.includes(file)) {
    throw new UsageError(`These tsconfigs extend each other: ${[...extenders, file].join(' → ')}.`);
  }
  const folder = path.dirname(file);
  const resolve = (given: string): string => absolute(given, folder, configDir);
  const bases = stringsAt([json['extends'] ?? []].flat(), 'extends', file).map((name) => {
    const base = finder.resolve(name, file);
    return inherit(base, parseTsconfig(finder.read(base), base), configDir, finder, [...extenders, file]);
  });

  const options: RawOptions = {
    ...(path.basename(file) === 'jsconfig.json' && JSCONFIG_OPTIONS),
    ...optionsOf(json, file, resolve),
  };
  const own: Inherited = { options, ...(options['paths'] ? { pathsBase: folder } : {}) };
  for (const key of ['files', 'include', 'exclude'] as const) {
    if (json[key] != null) own[key] = stringsAt(json[key], key, file).map(resolve);
  }
  for (const { optionsKey: key } of EMBEDDED_LANGUAGES) {
    if (json[key] != null) own.embedded = { ...own.embedded, [key]: objectAt(json[key], key, file) };
  }
  return [...bases, own].reduce(extended);
}

function extended(base: Inherited, next: Inherited): Inherited {
  const merged = { ...base, ...next, options: { ...base.options, ...next.options } };
  for (const [key, options] of Object.entries(base.embedded ?? {})) {
    merged.embedded = { ...merged.embedded, [key]: { ...options, ...next.embedded?.[key] } };
  }
  return merged;
}

function optionsOf(json: Record<string, unknown>, file: string, resolve: (given: string) => string): RawOptions {
  const given = Object.entries(objectAt(json['compilerOptions'] ?? {}, 'compilerOptions', file));
  const checked = (name: string, value: unknown): unknown => {
    if (PATH_OPTIONS.includes(name)) return resolve(stringAt(value, name, file));
    if (PATH_LIST_OPTIONS.includes(name)) return stringsAt(value, name, file).map(resolve);
    if (TEXT_OPTIONS.includes(name)) return stringAt(value, name, file);
    if (name === 'lib' || name === 'types') return stringsAt(value, name, file).filter(Boolean);
    return name === 'paths' ? objectAt(value, name, file) : value;
  };
  return Object.fromEntries(given.map(([name, value]) => [name, value === null ? null : checked(name, value)]));
}

function absolute(given: string, folder: string, configDir: string): string {
  const written = given.replaceAll('\\', '/').replace(CONFIG_DIR, () => `${configDir}/`);
  return withSlashes(path.resolve(folder, written));
}

function objectAt(value: unknown, key: string, file: string): Record<string, unknown> {
  if (isRecord(value)) return value;
  throw new UsageError(`${file}: "${key}" must be an object.`);
}

function stringAt(value: unknown, key: string, file: string): string {
  if (typeof value === 'string') return value;
  throw new UsageError(`${file}: "${key}" must be a string.`);
}

/** TypeScript passes over `null` in a list. */
function stringsAt(value: unknown, key: string, file: string): string[] {
  const items = Array.isArray(value) ? value.filter((item) => item !== null) : undefined;
  if (items?.every((item) => typeof item === 'string')) return items;
  throw new UsageError(`${file}: "${key}" must be a list of strings.`);
}
