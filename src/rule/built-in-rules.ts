// The built-in rules as plain data. Only a thread that runs a rule, or checks its options, loads its code.
import { memoized } from '../base/memoized.ts';
import { fromJson } from '../base/schema/plain-data.ts';
import { compareText } from '../base/text/words.ts';
import { BUILT_IN_RULES_JSON } from './built-in.generated.ts';
import { catalogOf, type Catalog, type RuleInfo, type RuleSet } from './catalog.ts';
import type { Rule } from './definition.ts';
import type { Settings } from './settings.ts';

const byTopic = fromJson(BUILT_IN_RULES_JSON) as (RuleInfo & { topic: string })[];

export const builtInRules: Catalog = catalogOf(byTopic.toSorted((a, b) => compareText(a.name, b.name)));

export const topicsByRule: ReadonlyMap<string, string> = new Map(byTopic.map(({ name, topic }) => [name, topic]));

export const builtInRuleSet: RuleSet = { catalog: builtInRules, isBuiltIn: true, load: loadBuiltInRule };

/** The rules that a file's comments can name. Of a plugin's rule, it knows only the id. */
export function catalogFor({ plugins }: Settings): Catalog {
  const catalog = new Map(builtInRules);
  for (const { name, rules, isPartial } of plugins ?? []) {
    if (!isPartial) for (const id of catalog.keys()) if (id.startsWith(`${name}/`)) catalog.delete(id);
    for (const id of rules) catalog.set(id, { name: id, summary: '' });
  }
  return catalog;
}

const loaded = new Map<string, Promise<Rule>>();

export function loadBuiltInRule(id: string): Promise<Rule> {
  return memoized(loaded, id, async () => {
    const { ruleModules } = await import('../../rules/index.generated.ts');
    return (await ruleModules[id]!()).default;
  });
}
