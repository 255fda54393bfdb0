import { UsageError } from '../errors.ts';
import { shownPath } from '../files/paths.ts';
import { canonicalName, explainUnknownRule, successorsOf, type Catalog } from '../rule/catalog.ts';
import { DEFAULT_CONFIG } from './default-config.ts';
import type { Layer } from './layer.ts';
import { compileFiles } from './patterns.ts';
import { PRESET_NAMES, presetLayers } from './presets.ts';
import { readConfig, resolveBase } from './read.ts';
import { checkOptions, readRuleEntry, type RuleEntry } from './rule-entry.ts';
import { checkAgainst, ConfigMistake, isRecord } from './schema-check.ts';
import { CONFIG_SCHEMA, CONFIG_VERSION, type ConfigFile, type SettingsSection } from './schema.ts';
import { globalAccessOf } from './settings.ts';

/** Reads a config and all that it extends. Throws a `UsageError` that names the file and the key. */
export async function loadLayers(file: string, catalog: Catalog, extenders: readonly string[] = []): Promise<Layer[]> {
  const origin = shownPath(file);
  if (extenders.includes(file)) {
    throw new UsageError(`These configs extend each other: ${[...extenders, file].map(shownPath).join(' → ')}.`);
  }
  try {
    const config = validated(await readConfig(file));
    return await layersOf(config, origin, catalog, async (name) => {
      return loadLayers(await resolveBase(name, file), catalog, [...extenders, file]);
    });
  } catch (error) {
    throw error instanceof ConfigMistake ? new UsageError(`${origin}: ${error.message}`) : error;
  }
}

export function defaultLayers(catalog: Catalog): Promise<Layer[]> {
  return layersOf(DEFAULT_CONFIG, 'the default config', catalog);
}

async function layersOf(
  config: ConfigFile,
  origin: string,
  catalog: Catalog,
  loadBase?: (name: string) => Promise<Layer[]>,
): Promise<Layer[]> {
  const layers: Layer[] = [];
  for (const name of [config.extends ?? []].flat()) {
    layers.push(...(loadBase && !PRESET_NAMES.includes(name) ? await loadBase(name) : presetLayers(name, catalog)));
  }
  layers.push({ ...layerOf(config, '', catalog), origin, ignores: config.ignores ?? [] });
  config.overrides?.forEach((override, index) => {
    const key = `overrides[${index}]`;
    const matches = compileFiles([override.files].flat(), override.ignores ?? []);
    layers.push({ ...layerOf(override, `${key}.`, catalog), origin: `${origin}, ${key}`, matches });
  });
  return layers;
}

function validated(value: unknown): ConfigFile {
  if (isRecord(value) && typeof value['version'] === 'number' && value['version'] > CONFIG_VERSION) {
    throw new ConfigMistake('version', `This tslint-ng reads configs up to version ${CONFIG_VERSION}. Upgrade it.`);
  }
  checkAgainst(value, CONFIG_SCHEMA, '');
  return value as ConfigFile;
}

function layerOf(section: SettingsSection, prefix: string, catalog: Catalog): Omit<Layer, 'origin'> {
  const { rules = {}, globals = {}, environments = [], sourceType } = section;
  return {
    rules: readRules(rules, `${prefix}rules.`, catalog),
    globals: Object.fromEntries(Object.entries(globals).map(([name, value]) => [name, globalAccessOf(value)])),
    environments,
    sourceType,
  };
}

/** Throws a `ConfigMistake`. */
export function readRules(rules: Record<string, unknown>, prefix: string, catalog: Catalog): Map<string, RuleEntry> {
  const entries = new Map<string, RuleEntry>();
  for (const [name, value] of Object.entries(rules)) {
    const id = canonicalName(name);
    const entry = readRuleEntry(value, prefix + name);
    const rule = catalog.get(id);
    if (!rule && entry.severity === 0 && successorsOf(name)) continue;
    if (!rule) throw new ConfigMistake(prefix + name, explainUnknownRule(name, catalog));
    if (entry.options) checkOptions(rule, entry.options, prefix + name);
    // ESLint configs turn a base rule off and its `@typescript-eslint/` twin on, in either order.
    if (!entries.has(id) || entry.severity > 0) entries.set(id, entry);
  }
  return entries;
}
