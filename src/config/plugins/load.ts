import { isRecord } from '../../base/schema/check.ts';
import type { EslintRunner } from '../../compat/eslint/rule.ts';
import type { AnyRule } from '../../rule/adapter.ts';
import type { Rule } from '../../rule/definition.ts';
import type { PluginLocation } from '../../rule/settings.ts';
import { CORE_PREFIX } from './core-rules.ts';
import { importModule, loadError } from './evaluate.ts';
import type { LoadedPlugin, TextCache } from './plugin.ts';

const eslintAdapter = () => import('../../compat/eslint/plugin.ts');

export interface LoadOptions {
  /** Without it, ESLint rules can be configured but not run. */
  loadRunner?: (() => Promise<EslintRunner>) | undefined;
  transpiled?: TextCache | undefined;
}

/** Runs a plugin's code in this thread. Throws a `UsageError` that names the plugin. */
export async function loadPlugin(
  location: PluginLocation,
  { loadRunner, transpiled }: LoadOptions,
): Promise<LoadedPlugin> {
  const { name, file, member, tslintFolders } = location;
  try {
    if (tslintFolders) return (await import('../../compat/tslint/bridge.ts')).loadBridge(file, tslintFolders);
    const exported = await importModule(file, transpiled);
    if (name === CORE_PREFIX) return (await eslintAdapter()).coreRulesIn(exported, await loadRunner?.());
    const { rules, presets, plugin } = pluginIn(
      member === undefined ? exported : await (await eslintAdapter()).pluginInConfig(exported, member),
    );
    const entries = Array.isArray(rules) ? rules.map(namedEntry) : Object.entries(rules);
    const seen = new Set<string>();
    const twice = entries.find(([key]) => seen.size === seen.add(key).size);
    if (twice) throw new Error(`It has two rules named "${twice[0]}".`);
    const hasEslintRules = entries.some(([, rule]) => isEslintRule(rule));
    const [adapter, run] = hasEslintRules ? [await eslintAdapter(), await loadRunner?.()] : [];
    // Beside ESLint's rules, one that is neither's fails only when it is used, as it does under ESLint.
    const ruleOf = (key: string, rule: unknown): AnyRule =>
      adapter && !isOwnRule(rule) ? adapter.adaptRule(key, () => rule, run) : checkedRule(rule, key);
    return {
      rules: new Map(entries.map(([key, rule]) => [`${name}/${key}`, ruleOf(key, rule)])),
      presets: () => new Map([...(adapter?.presetsIn(plugin, name) ?? []), ...Object.entries(presets)]),
    };
  } catch (cause) {
    const subject = name === CORE_PREFIX ? 'ESLint' : `The plugin "${name}"`;
    throw loadError(`${subject} (${file})`, cause);
  }
}

interface PluginExports {
  rules: unknown[] | Record<string, unknown>;
  presets: Record<string, unknown>;
  plugin: Record<string, unknown>;
}

/** A transpiled CommonJS module that is imported has its default export one level down. */
function pluginIn(exported: unknown): PluginExports {
  const defaultOf = (value: unknown): unknown => (isRecord(value) ? value['default'] : undefined);
  const candidates = [defaultOf(defaultOf(exported)), defaultOf(exported), exported];
  const plugin = candidates.filter(isRecord).find((each) => each['rules']) ?? {};
  const { rules, presets = {} } = plugin;
  if (!isRecord(rules) && !Array.isArray(rules)) {
    throw new Error('It exports no rules. Write `export default { rules: [myRule] }`.');
  }
  if (!isRecord(presets)) throw new Error('Its `presets` must be an object that holds a config for each name.');
  return { rules, presets, plugin };
}

function namedEntry(rule: unknown, index: number): [string, unknown] {
  const name = isRecord(rule) ? rule['name'] : undefined;
  if (typeof name !== 'string' || name === '') throw new Error(`rules[${index}] is no rule with a \`name\`.`);
  return [name, rule];
}

function isEslintRule(rule: unknown): boolean {
  return typeof rule === 'function' || (isRecord(rule) && Boolean(rule['create']));
}

function isOwnRule(rule: unknown): boolean {
  return isRecord(rule) && !rule['create'] && typeof rule['visit'] === 'function';
}

function checkedRule(rule: unknown, key: string): Rule {
  if (!isRecord(rule) || typeof rule['visit'] !== 'function' || !isRecord(rule['messages'])) {
    throw new Error(`Its rule "${key}" lacks \`visit\` or \`messages\`. Make it with \`defineRule\`.`);
  }
  return { name: key, summary: '', ...rule } as unknown as Rule;
}
