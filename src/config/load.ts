import { UsageError } from '../base/errors.ts';
import { repeatedKeyNotices } from '../base/files/json.ts';
import { anyFileIn } from '../base/files/packages.ts';
import { checkAgainst, ConfigMistake, foundIn, isRecord } from '../base/schema/check.ts';
import { checkPlainData } from '../base/schema/plain-data.ts';
import { builtInRules } from '../rule/built-in-rules.ts';
import { explainUnknownRule, JSX_USE_RULES, ruleIdIn, successorsOf, type Catalog } from '../rule/catalog.ts';
import { globalAccessOf } from '../rule/settings.ts';
import { DEFAULT_CONFIG } from './default-config.ts';
import { linterByContent, linterByName, type ForeignLinter } from './foreign.ts';
import type { Layer } from './layer.ts';
import { compileFiles } from './patterns.ts';
import { mayBeCoreRule } from './plugins/core-rules.ts';
import { PRESET_NAMES, presetLayers } from './presets.ts';
import { readExport, resolveBase, resolvePlugin, withoutUndefined } from './read.ts';
import type { RuleRegistry } from './registry.ts';
import { checkOptions, readRuleEntry, type RuleEntry } from './rule-entry.ts';
import { CONFIG_SCHEMA, CONFIG_VERSION, type ConfigFile, type PluginSection, type SettingsSection } from './schema.ts';

/** Where a config stands. */
interface ConfigPlace {
  /** As messages name it. */
  origin: string;
  /** What its paths and package names are resolved from. */
  file: string;
  /** That of the config that applies, which all globs are relative to. */
  folder: string;
  /** The files and presets that led to it, itself last. */
  chain: readonly string[];
}

/** Reads a config and all that it extends. Throws a `UsageError` that names the file and the key. */
export function loadLayers(file: string, folder: string, registry: RuleRegistry): Promise<Layer[]> {
  const place = { origin: file, file, folder, chain: [file] };
  registry.notices.push(...repeatedKeyNotices(file));
  const linter = linterByName(file);
  if (linter) return translatedLayers(linter, place, registry);
  return layersAt(place, async () => withoutUndefined(await readExport(file, registry.transpiled)), registry);
}

/** For a config that a program gives, or else the default one. */
export function givenLayers(config: object | undefined, folder: string, registry: RuleRegistry): Promise<Layer[]> {
  const place = {
    origin: `the ${config ? 'given' : 'default'} config`,
    file: anyFileIn(folder),
    folder,
    chain: [],
  };
  return layersAt(place, () => withoutUndefined(config ?? DEFAULT_CONFIG), registry);
}

/** Throws a `UsageError`. */
export async function overridingLayer(rules: Record<string, unknown>, registry: RuleRegistry): Promise<Layer> {
  try {
    return { origin: '--rule', rules: await checkedRules(rules, '--rule ', registry) };
  } catch (error) {
    throw error instanceof ConfigMistake ? new UsageError(error.message) : error;
  }
}

async function layersAt(place: ConfigPlace, read: () => unknown, registry: RuleRegistry): Promise<Layer[]> {
  const { origin, chain } = place;
  if (new Set(chain).size < chain.length) {
    throw new UsageError(`These configs extend each other: ${chain.join(' → ')}.`);
  }
  try {
    return await layersOf(validated(await read()), place, registry);
  } catch (error) {
    throw foundIn(origin, error);
  }
}

async function baseLayers(
  name: string,
  { file, folder, chain }: ConfigPlace,
  registry: RuleRegistry,
): Promise<Layer[]> {
  if (PRESET_NAMES.includes(name)) return presetLayers(name, builtInRules);
  const preset = await registry.presetNamed(name);
  if (preset) {
    const place = { origin: `preset ${name}`, file: preset.file, folder, chain: [...chain, name] };
    return layersAt(place, () => preset.config, registry);
  }
  const base = await resolveBase(name, file, registry);
  const place = { origin: base, file: base, folder, chain: [...chain, base] };
  registry.notices.push(...repeatedKeyNotices(base));
  const named = linterByName(name) ?? linterByName(base);
  const exported = named ? undefined : await readExport(base, registry.transpiled);
  const linter = named ?? linterByContent(exported);
  return linter
    ? translatedLayers(linter, place, registry)
    : layersAt(place, () => withoutUndefined(exported), registry);
}

function translatedLayers(linter: ForeignLinter, place: ConfigPlace, registry: RuleRegistry): Promise<Layer[]> {
  const { file, folder } = place;
  const read = () => registry.translate(linter, file, folder);
  return layersAt({ ...place, file: anyFileIn(folder) }, read, registry);
}

async function layersOf(config: ConfigFile, place: ConfigPlace, registry: RuleRegistry): Promise<Layer[]> {
  const { origin, file } = place;
  const layers: Layer[] = [];
  for (const [name, entry] of Object.entries(config.plugins ?? {})) {
    const { from, only, types } = typeof entry === 'string' ? ({ from: entry } as PluginSection) : entry;
    const location = await resolvePlugin(name, from, file);
    if (Array.isArray(types) && !registry.plugins.some((plugin) => plugin.name === name)) {
      const isTyped = compileFiles(types, []);
      layers.push({ origin, rules: new Map(), matches: (relative) => !isTyped(relative), untypedPlugin: name });
    }
    await registry.add({ ...location, isPartial: only === 'missing', hasTypes: types !== false });
  }
  for (const { rules = {} } of [config, ...(config.overrides ?? [])]) await registry.addCoreRules(rules, file);
  for (const name of [config.extends ?? []].flat()) layers.push(...(await baseLayers(name, place, registry)));
  if (config.tslint) {
    const { tslintLayers } = await import('../compat/tslint/layers.ts');
    layers.push(...(await tslintLayers(config.tslint, file, registry)));
  }
  layers.push({
    ...(await layerOf(config, '', registry)),
    origin,
    ignores: config.ignores ?? [],
    lintsTracked: config.lintTracked,
  });
  for (const [index, override] of (config.overrides ?? []).entries()) {
    const key = `overrides[${index}]`;
    const matches = compileFiles([override.files].flat(), override.ignores ?? []);
    const globs = [override.files].flat(2);
    for (const layer of (override.extends ?? []).flatMap((name) => presetLayers(name, builtInRules))) {
      layers.push({
        ...layer,
        globs,
        matches: (relative, ...rest) => matches(relative) && (layer.matches?.(relative, ...rest) ?? true),
      });
    }
    layers.push({ ...(await layerOf(override, `${key}.`, registry)), origin: `${origin}, ${key}`, matches, globs });
  }
  return layers;
}

function validated(value: unknown): ConfigFile {
  if (isRecord(value) && typeof value['version'] === 'number' && value['version'] > CONFIG_VERSION) {
    throw new ConfigMistake('version', `This tslint-ng reads configs up to version ${CONFIG_VERSION}. Upgrade it.`);
  }
  checkAgainst(value, CONFIG_SCHEMA, '');
  return value as ConfigFile;
}

async function layerOf(
  section: SettingsSection,
  prefix: string,
  registry: RuleRegistry,
): Promise<Omit<Layer, 'origin'>> {
  const { rules = {}, globals = {}, environments = [], sourceType, settings } = section;
  const { inlineConfig, unusedDisableComments: unused, project } = section;
  checkPlainData(settings, `${prefix}settings`);
  return {
    rules: await checkedRules(rules, `${prefix}rules.`, registry),
    globals: Object.fromEntries(Object.entries(globals).map(([name, value]) => [name, globalAccessOf(value)])),
    environments,
    sourceType,
    shared: settings,
    inlineConfig,
    unusedDisableComments: unused && readRuleEntry(unused, `${prefix}unusedDisableComments`).severity,
    tsconfigs: project === undefined ? undefined : [project].flat(),
  };
}

async function checkedRules(
  rules: Record<string, unknown>,
  prefix: string,
  registry: RuleRegistry,
): Promise<Map<string, RuleEntry>> {
  const entries = readRules(rules, prefix, registry.catalog);
  const checks = Object.entries(rules).flatMap(([name, value]) => {
    const { severity, options } = readRuleEntry(value, prefix + name);
    return severity > 0 || options ? { id: ruleIdIn(registry.catalog, name), options, key: prefix + name } : [];
  });
  await registry.checkEntries(checks);
  return entries;
}

/** Throws a `ConfigMistake`. */
export function readRules(rules: Record<string, unknown>, prefix: string, catalog: Catalog): Map<string, RuleEntry> {
  const entries = new Map<string, RuleEntry>();
  for (const [name, value] of Object.entries(rules)) {
    const id = ruleIdIn(catalog, name);
    const entry = readRuleEntry(value, prefix + name);
    const rule = catalog.get(id);
    if (!rule && ((entry.severity === 0 && successorsOf(name)) || JSX_USE_RULES.includes(name))) continue;
    if (!rule) throw new ConfigMistake(prefix + name, explainUnknownRule(name, catalog) + eslintHint(name, catalog));
    if (entry.options) checkOptions(rule, entry.options, prefix + name);
    // ESLint configs turn a base rule off and its `@typescript-eslint/` version on, in either order.
    if (!entries.has(id) || entry.severity > 0) entries.set(id, entry);
  }
  return entries;
}

function eslintHint(name: string, catalog: Catalog): string {
  const hasCoreRules = [...catalog.keys()].some((id) => mayBeCoreRule(id, builtInRules));
  if (hasCoreRules || !mayBeCoreRule(name, catalog) || successorsOf(name)) return '';
  return ' If it is a core rule of ESLint, install the package "eslint", and it will run from there.';
}
