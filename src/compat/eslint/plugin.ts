// The places that ESLint's rules come from: a plugin, a flat config and ESLint itself.
import { isRecord } from '../../base/schema/check.ts';
import { listOf } from '../../base/text/words.ts';
import type { LoadedPlugin } from '../../config/plugins/plugin.ts';
import { builtInRules } from '../../rule/built-in-rules.ts';
import { presetsIn } from './presets.ts';
import { adaptRule, type EslintRunner } from './rule.ts';

export { adaptRule, presetsIn };

/** The plugin that a flat config has under a prefix. `exported` is the config's module. */
export async function pluginInConfig(exported: unknown, prefix: string): Promise<unknown> {
  const config: unknown = await (isRecord(exported) && 'default' in exported ? exported['default'] : exported);
  const sections = [config].flat(Infinity).filter(isRecord);
  const plugins = new Map(sections.flatMap((section) => Object.entries(section['plugins'] ?? {})));
  if (plugins.has(prefix)) return plugins.get(prefix);
  const known = [...plugins.keys()].map((name) => `"${name}"`);
  throw new Error(`The config has no plugin "${prefix}".${known.length > 0 ? ` It has ${listOf(known, 'and')}.` : ''}`);
}

interface CoreModule {
  builtinRules: ReadonlyMap<string, unknown>;
  /** ESLint 10 dropped it along with eslintrc. */
  FileEnumerator?: unknown;
}

/** ESLint's core rules that we lack, by their bare names. `exported` is `eslint/use-at-your-own-risk`. */
export function coreRulesIn(exported: unknown, run?: EslintRunner): LoadedPlugin {
  const module = exported as CoreModule & { default?: CoreModule };
  const { builtinRules, FileEnumerator } = module.default ?? module;
  const isLegacy = FileEnumerator !== undefined;
  const runCore: EslintRunner | undefined = run && ((rule, options, context) => run(rule, options, context, isLegacy));
  const names = [...builtinRules.keys()].filter((name) => !builtInRules.has(name));
  const rules = names.map((name) => [name, adaptRule(name, () => builtinRules.get(name), runCore)] as const);
  return { rules: new Map(rules), presets: () => new Map() };
}
