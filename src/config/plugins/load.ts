import { shownPath } from '../../base/files/paths.ts';
import { isRecord } from '../../base/schema/check.ts';
import type { EslintRunner } from '../../compat/eslint/rule.ts';
import { redirectTypeScript } from '../../compiler/classic/redirect.ts';
import type { Rule } from '../../rule/definition.ts';
import { CORE_PREFIX } from './core-rules.ts';
import { importModule, loadError } from './evaluate.ts';
import type { LoadedPlugin, PluginLocation } from './plugin.ts';

const eslintAdapter = () => import('../../compat/eslint/plugin.ts');

/**
 * Runs a plugin's code in this thread. Throws a `UsageError` that names the plugin.
 * Without `loadRunner`, ESLint rules can be configured but not run.
 */
export async function loadPlugin(
  source: PluginLocation,
  loadRunner?: () => Promise<EslintRunner>,
): Promise<LoadedPlugin> {
  const { name, file, member, tslintFolders } = source;
  try {
    if (tslintFolders) return (await import('../../compat/tslint/bridge.ts')).loadBridge(file, tslintFolders);
    redirectTypeScript();
    const exported = await importModule(file);
    if (name === CORE_PREFIX) return (await eslintAdapter()).coreRulesIn(exported, await loadRunner?.());
    const { rules, presets, plugin } = pluginIn(
      member === undefined ? exported : await (await eslintAdapter()).pluginInConfig(exported, member),
    );
    const entries = Array.isArray(rules) ? rules.map(namedEntry) : Object.entries(rules);
    const twice = entries.find(([key], index) => entries.findIndex(([other]) => other === key) < index);
    if (twice) throw new Error(`It has two rules named "${twice[0]}".`);
    if (entries.some(([, rule]) => typeof rule === 'function' || (isRecord(rule) && rule['create']))) {
      return (await eslintAdapter()).adaptPlugin(plugin, name, await loadRunner?.());
    }
    return {
      rules: new Map(entries.map(([key, rule]) => [`${name}/${key}`, checkedRule(rule, key)])),
      presets: new Map(Object.entries(presets)),
    };
  } catch (cause) {
    const subject = name === CORE_PREFIX ? 'ESLint' : `The plugin "${name}"`;
    throw loadError(`${subject} (${shownPath(file)})`, cause);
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

function checkedRule(rule: unknown, key: string): Rule {
  if (!isRecord(rule) || typeof rule['visit'] !== 'function' || !isRecord(rule['messages'])) {
    throw new Error(`Its rule "${key}" lacks \`visit\` or \`messages\`. Make it with \`defineRule\`.`);
  }
  return { name: key, summary: '', ...rule } as unknown as Rule;
}
