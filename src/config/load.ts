import { createRequire } from 'node:module';
import path from 'node:path';
import { messageOf, UsageError } from '../errors.ts';
import { statOf } from '../files/folders.ts';
import { readJson, readText } from '../files/json.ts';
import { shownPath } from '../files/paths.ts';
import { canonicalName, explainUnknownRule, successorsOf, type Catalog } from '../rule/catalog.ts';
import { didYouMean } from '../text/spelling.ts';
import type { Layer } from './layer.ts';
import { compilePatterns } from './patterns.ts';
import { PRESET_NAMES, presetLayers } from './presets.ts';
import { checkOptions, readRuleEntry, type RuleEntry } from './rule-entry.ts';
import { checkAgainst, ConfigMistake, isRecord } from './schema-check.ts';
import { CONFIG_SCHEMA, CONFIG_VERSION, type ConfigFile, type SettingsSection } from './schema.ts';
import type { GlobalAccess } from './settings.ts';

/** Reads a config and all that it extends. Throws a `UsageError` that names the file and the key. */
export async function loadLayers(file: string, catalog: Catalog, extenders: readonly string[] = []): Promise<Layer[]> {
  const origin = shownPath(file);
  if (extenders.includes(file)) {
    throw new UsageError(`These configs extend each other: ${[...extenders, file].map(shownPath).join(' → ')}.`);
  }
  try {
    const config = validated(/\.jsonc?$/.test(file) ? readJson(file) : await evaluate(file));
    const layers: Layer[] = [];
    for (const name of [config.extends ?? []].flat()) {
      if (PRESET_NAMES.includes(name)) layers.push(...presetLayers(name, catalog));
      else layers.push(...(await loadLayers(await resolveBase(name, file), catalog, [...extenders, file])));
    }
    layers.push({ ...layerOf(config, '', catalog), origin, ignores: config.ignores ?? [] });
    config.overrides?.forEach((override, index) => {
      const key = `overrides[${index}]`;
      const matches = compilePatterns([override.files, (override.ignores ?? []).map((glob) => `!${glob}`)].flat());
      layers.push({ ...layerOf(override, `${key}.`, catalog), origin: `${origin}, ${key}`, matches });
    });
    return layers;
  } catch (error) {
    throw error instanceof ConfigMistake ? new UsageError(`${origin}: ${error.message}`) : error;
  }
}

function validated(value: unknown): ConfigFile {
  if (isRecord(value) && typeof value['version'] === 'number' && value['version'] > CONFIG_VERSION) {
    throw new ConfigMistake('version', `This tslint-ng reads configs up to version ${CONFIG_VERSION}. Upgrade it.`);
  }
  checkAgainst(value, CONFIG_SCHEMA, '');
  return value as ConfigFile;
}

async function evaluate(file: string): Promise<unknown> {
  const text = readText(file);
  const { createJiti } = await import('jiti');
  try {
    const jiti = createJiti(file, { moduleCache: false, interopDefault: false });
    // Transpiled from our own decoding, since Node reads modules as UTF-8 only.
    const exported: unknown = await jiti.evalModule(text, { filename: file, async: true, forceTranspile: true });
    return await (isRecord(exported) && exported['__esModule'] ? exported['default'] : exported);
  } catch (cause) {
    throw new UsageError(`${shownPath(file)} could not be loaded: ${messageOf(cause).split('\nRequire stack')[0]}`, {
      cause,
    });
  }
}

async function resolveBase(name: string, from: string): Promise<string> {
  const file = path.resolve(path.dirname(from), name);
  if (/^\.\.?[\\/]/.test(name) || path.isAbsolute(name)) {
    if (statOf(file)?.isFile()) return file;
  }
  try {
    return createRequire(from).resolve(name);
  } catch {
    // A package may export its config for `import` only, and a path may leave out `.ts`.
    const [{ createJiti }, { fileURLToPath }] = await Promise.all([import('jiti'), import('node:url')]);
    const url = createJiti(from).esmResolve(name, { try: true });
    if (url) return fileURLToPath(url);
    throw new ConfigMistake(
      'extends',
      `"${name}" is no preset, file or installed package.${didYouMean(name, PRESET_NAMES)}`,
    );
  }
}

function layerOf(section: SettingsSection, prefix: string, catalog: Catalog): Omit<Layer, 'origin'> {
  const { rules = {}, globals = {}, environments = [], sourceType } = section;
  const accessOf = (value: string | boolean): GlobalAccess =>
    value === 'off' ? 'off' : /^(?:true|write?able)$/.test(String(value)) ? 'writable' : 'readonly';
  return {
    rules: readRules(rules, `${prefix}rules.`, catalog),
    globals: Object.fromEntries(Object.entries(globals).map(([name, value]) => [name, accessOf(value)])),
    environments,
    sourceType,
  };
}

/** Throws a `ConfigMistake`. */
export function readRules(rules: Record<string, unknown>, prefix: string, catalog: Catalog): Map<string, RuleEntry> {
  const entries = new Map<string, RuleEntry>();
  const twins = new Set<string>();
  for (const [name, value] of Object.entries(rules)) {
    const id = canonicalName(name);
    const entry = readRuleEntry(value, prefix + name);
    const rule = catalog.get(id);
    if (!rule && entry.severity === 0 && successorsOf(name)) continue;
    if (!rule) throw new ConfigMistake(prefix + name, explainUnknownRule(name, catalog));
    if (entry.options) checkOptions(rule, entry.options, prefix + name);
    // ESLint configs turn a base rule off and its `@typescript-eslint/` twin on, in either order.
    if (!twins.has(id) || entry.severity > 0) entries.set(id, entry);
    twins.add(id);
  }
  return entries;
}
