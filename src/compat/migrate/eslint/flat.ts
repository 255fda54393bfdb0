import path from 'node:path';
import { checkAgainst, ConfigMistake, isRecord } from '../../../base/schema/check.ts';
import type { Schema } from '../../../base/schema/option.ts';
import { prefixOfRule } from '../../../rule/catalog.ts';
import type { SourceType } from '../../../syntax/source-kinds.ts';
import { findPlugin, findRule } from './find-plugin.ts';
import { withoutNegation } from './globs.ts';
import { rebasedIgnores } from './ignores.ts';
import {
  addFileGlobs,
  globalsOf,
  inFile,
  linterOptionsOf,
  noteProcessor,
  rulesOf,
  scopeOfGlob,
  type GatheredConfig,
  type TypeOptions,
} from './gathered-config.ts';
import { difference, intersection, union, type Scope } from './scope.ts';
import { knowsTypeScript } from './types.ts';

interface FlatObject {
  basePath?: string;
  files?: unknown[];
  ignores?: unknown[];
  language?: string;
  languageOptions?: {
    globals?: Record<string, unknown>;
    sourceType?: SourceType;
    parser?: { name?: unknown; meta?: { name?: unknown } };
    parserOptions?: TypeOptions & { sourceType?: SourceType };
  };
  linterOptions?: { noInlineConfig?: unknown; reportUnusedDisableDirectives?: unknown };
  processor?: unknown;
  plugins?: Record<string, unknown>;
  rules?: Record<string, unknown>;
  settings?: Record<string, unknown>;
}

const SHAPES: Readonly<Record<string, Schema | undefined>> = {
  name: undefined,
  basePath: { type: 'string' },
  files: { type: 'array' },
  ignores: { type: 'array' },
  language: { type: 'string' },
  languageOptions: { type: 'object' },
  linterOptions: { type: 'object' },
  processor: undefined,
  plugins: { type: 'object' },
  rules: { type: 'object' },
  settings: { type: 'object' },
};

/** Adds what a flat config exports. Its globs are relative to `base`. Throws a `UsageError`. */
export function readFlat(file: string, exported: unknown, base: string, gathered: GatheredConfig): Promise<void> {
  return inFile(file, async () => {
    const objects = (await flattened(exported)).map(validated);
    const plugins = objects.flatMap((object) => Object.entries(object.plugins ?? {}));
    for (const [prefix, plugin] of plugins) {
      if (gathered.plugins.has(prefix)) continue;
      const held = { prefix, plugin, file };
      let found: Promise<string> | undefined;
      gathered.plugins.set(prefix, () => (found ??= findPlugin(held, gathered.folder)));
      gathered.ruleSources.set(prefix, (rule) => findRule(held, rule, gathered.folder));
    }
    const aliases = plugins.filter(([, plugin]) => isTypeScriptPlugin(plugin)).map(([prefix]) => prefix);
    for (const object of objects) add(object, path.resolve(base, object.basePath ?? ''), aliases, gathered);
  });
}

async function flattened(given: unknown): Promise<unknown[]> {
  const value = await given;
  return Array.isArray(value) ? (await Promise.all(value.map(flattened))).flat() : [value];
}

function validated(object: unknown, index: number): FlatObject {
  checkAgainst(isRecord(object) ? {} : object, { type: 'object' }, `[${index}]`);
  const given = Object.entries(object as object).filter(([, value]) => value !== undefined);
  for (const [key, value] of given) {
    if (!Object.hasOwn(SHAPES, key)) throw new ConfigMistake(`[${index}].${key}`, 'A flat config has no such key.');
    if (SHAPES[key]) checkAgainst(value, SHAPES[key], `[${index}].${key}`);
  }
  return Object.fromEntries(given);
}

function isTypeScriptPlugin(plugin: unknown): boolean {
  return isRecord(plugin) && isRecord(plugin['meta']) && plugin['meta']['name'] === '@typescript-eslint/eslint-plugin';
}

/** `aliases` are the prefixes under which the config has typescript-eslint's plugin. */
function add(object: FlatObject, base: string, aliases: readonly string[], gathered: GatheredConfig): void {
  if (Object.keys(object).every((key) => ['ignores', 'name', 'basePath'].includes(key))) {
    gathered.ignores.push(...rebasedIgnores(globsIn(object.ignores ?? [], gathered), base, gathered.folder));
    return;
  }
  const { language = '@/js', languageOptions: { globals, sourceType, parser, parserOptions } = {}, settings } = object;
  const scope = language === '@/js' ? scopeOf(object, base, gathered) : [];
  const rules = [...rulesOf(object.rules)].map(([name, entry]) => {
    const prefix = prefixOfRule(name) ?? '';
    const usual = aliases.includes(prefix) ? `@typescript-eslint${name.slice(prefix.length)}` : name;
    if (usual !== name) gathered.spellings.set(usual, name);
    return [usual, entry] as const;
  });
  gathered.blocks.push({
    scope,
    rules: new Map(rules),
    globals: globalsOf(globals),
    sourceType: sourceType ?? parserOptions?.sourceType,
    settings,
    linterOptions: linterOptionsOf(object.linterOptions),
    parsing: {
      knowsTypeScript: parser && knowsTypeScript(parser.meta?.name ?? parser.name),
      options: parserOptions ?? {},
      base,
    },
  });
  noteProcessor(object.processor, scope, gathered);
  addFileGlobs(object.files?.flat() ?? [], base, gathered);
}

function scopeOf({ files = ['**'], ignores = [] }: FlatObject, base: string, gathered: GatheredConfig): Scope {
  const matchingAll = (entry: unknown): Scope => {
    const globs = globsIn([entry].flat(), gathered);
    return globs.length === 0 ? [] : globs.map((glob) => scopeOfGlob(glob, base, gathered)).reduce(intersection);
  };
  const ignored = globsIn(ignores, gathered).reduce((earlier: Scope, pattern) => {
    const { glob, isNegated } = withoutNegation(pattern);
    return (isNegated ? difference : union)(earlier, scopeOfGlob(glob, base, gathered));
  }, []);
  return difference(intersection(scopeOfGlob('**', base, gathered), union(...files.map(matchingAll))), ignored);
}

function globsIn(patterns: readonly unknown[], { notes }: GatheredConfig): string[] {
  const globs = patterns.filter((pattern) => typeof pattern === 'string');
  if (globs.length < patterns.length) notes.add('A function in `files` or `ignores` was left out. Use a glob instead.');
  return globs;
}
