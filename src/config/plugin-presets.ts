import { isRecord } from '../base/schema/check.ts';
import type { LoadedPlugin } from './plugins/plugin.ts';
import { PRESET_NAMES, presetEntries } from './presets.ts';

/** A plugin's presets by id: those that its rules say they are in, and those that it spells out. */
export function presetsOf(prefix: string, { rules, presets }: LoadedPlugin): Map<string, unknown> {
  const all = new Map<string, unknown>();
  for (const name of PRESET_NAMES) {
    const entries = [...presetEntries(name, rules)].map(
      ([id, { severity, options = [] }]) => [id, [severity, ...options]] as const,
    );
    if (entries.length > 0) all.set(`${prefix}/${name}`, { rules: Object.fromEntries(entries) });
  }
  const ruleId = (name: string): string => (rules.has(`${prefix}/${name}`) ? `${prefix}/${name}` : name);
  for (const [name, config] of presets()) all.set(`${prefix}/${name}`, withRuleIds(config, ruleId));
  return all;
}

/** A plugin cannot know the prefix that a config gives it. What has the wrong shape is left for validation. */
function withRuleIds(section: unknown, ruleId: (name: string) => string): unknown {
  if (!isRecord(section)) return section;
  const { rules, overrides } = section;
  return {
    ...section,
    ...(isRecord(rules) && {
      rules: Object.fromEntries(Object.entries(rules).map(([name, entry]) => [ruleId(name), entry])),
    }),
    ...(Array.isArray(overrides) && { overrides: overrides.map((override) => withRuleIds(override, ruleId)) }),
  };
}
