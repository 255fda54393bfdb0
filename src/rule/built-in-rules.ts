// The built-in rules as plain data. Only a thread that runs a rule, or checks its options, loads its code.
import { memoized } from '../base/memoized.ts';
import { fromJson } from '../base/schema/plain-data.ts';
import { compareText } from '../base/text/words.ts';
import { BUILT_IN_RULES_JSON } from './built-in.generated.ts';
import { catalogOf, type Catalog, type RuleInfo, type RuleSet } from './catalog.ts';
import type { Rule } from './definition.ts';

const byTopic = fromJson(BUILT_IN_RULES_JSON) as (RuleInfo & { topic: string })[];

export const builtInRules: Catalog = catalogOf(byTopic.toSorted((a, b) => compareText(a.name, b.name)));

export const topicsByRule: ReadonlyMap<string, string> = new Map(byTopic.map(({ name, topic }) => [name, topic]));

export const builtInRuleSet: RuleSet = { catalog: builtInRules, isBuiltIn: true, load: loadBuiltInRule };

const loaded = new Map<string, Promise<Rule>>();

export function loadBuiltInRule(id: string): Promise<Rule> {
  return memoized(loaded, id, async () => {
    const { ruleModules } = await import('../../rules/index.generated.ts');
    return (await ruleModules[id]!()).default;
  });
}
