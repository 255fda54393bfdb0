// Where ESLint had types, and from which tsconfigs.
import path from 'node:path';
import fastGlob from 'fast-glob';
import { statOf } from '../../../base/files/folders.ts';
import { specifierOf } from '../../../base/files/packages.ts';
import type { PluginSection } from '../../../config/schema.ts';
import { scopeWhere, type Block, type GatheredConfig } from './gathered-config.ts';
import { filesOf } from './scope-globs.ts';
import { covers, EVERYWHERE, intersection, overlap, union, type Scope } from './scope.ts';

const WAYS_TO_TYPES = ['project', 'projectService', 'EXPERIMENTAL_useProjectService', 'programs'] as const;

/** `name` is a parser's package, path or `meta.name`. Those for components hand scripts to typescript-eslint's. */
export function knowsTypeScript(name: unknown): boolean {
  return !/espree|babel|eslint-config-next/.test(String(name).split('node_modules').at(-1)!);
}

export function parsedAsTypeScript(blocks: readonly Block[]): Scope {
  return scopeWhere(blocks, ({ parsing }) => parsing?.knowsTypeScript);
}

/** The `types` of a plugin: those files in which ESLint gave it types. `undefined` for all. */
export function pluginTypesOf(blocks: readonly Block[]): PluginSection['types'] {
  const asked = WAYS_TO_TYPES.map((key) => scopeWhere(blocks, ({ parsing }) => parsing?.options[key]));
  const typed = intersection(union(...asked), parsedAsTypeScript(blocks));
  if (covers(typed, EVERYWHERE)) return undefined;
  return typed.length > 0 && filesOf(typed);
}

/** Our `project` for the files of a block. `undefined` where our own search finds the same. */
export function projectOf(
  { scope, parsing }: Block,
  { blocks, folder, notes }: GatheredConfig,
): string | string[] | undefined {
  const patterns = [parsing?.options.project].flat().filter((each) => typeof each === 'string');
  if (!parsing || patterns.length === 0) return undefined;
  const roots = blocks.flatMap((other) => (overlap(other.scope, scope) ? other.parsing?.options.tsconfigRootDir : []));
  const root = [...roots, parsing.options.tsconfigRootDir].findLast((each) => typeof each === 'string');
  const bases = root === undefined ? [folder, parsing.base] : [path.resolve(folder, root)];
  const tsconfigs = patterns.flatMap((pattern) => {
    const found = bases.map((base) => tsconfigsAt(pattern, base)).find(({ length }) => length > 0) ?? [];
    if (found.length === 0) notes.add(`parserOptions.project names ${pattern}, which was not found.`);
    return found.map((file) => ({ file, isUsual: isFoundAnyway(file, pattern, [folder, parsing.base]) }));
  });
  if (tsconfigs.every(({ isUsual }) => isUsual)) return undefined;
  const names = [...new Set(tsconfigs.map(({ file }) => specifierOf(file, folder)))];
  return names.length === 1 ? names[0] : names;
}

function tsconfigsAt(pattern: string, cwd: string): string[] {
  const file = path.resolve(cwd, pattern);
  if (statOf(file)) return [file];
  const options = { cwd, absolute: true, ignore: ['**/node_modules/**'], suppressErrors: true };
  return fastGlob.sync(pattern, options).sort();
}

/** A `tsconfig.json` beside the config, or one in each package. */
function isFoundAnyway(file: string, pattern: string, folders: readonly string[]): boolean {
  return path.basename(file) === 'tsconfig.json' && (pattern.includes('*') || folders.includes(path.dirname(file)));
}
