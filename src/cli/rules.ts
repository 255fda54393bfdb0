import { presetsHolding } from '../config/presets.ts';
import { UsageError } from '../errors.ts';
import { builtInRules, topicsByRule } from '../rule/built-in.ts';
import { canonicalName, explainUnknownRule } from '../rule/catalog.ts';
import type { Rule } from '../rule/definition.ts';
import { pageOf } from '../rule/page.ts';

export function describeRules(names: readonly string[], format: string | undefined): string {
  const named = names.map((name) => {
    const rule = builtInRules.get(canonicalName(name));
    if (!rule) throw new UsageError(explainUnknownRule(name, builtInRules));
    return rule;
  });
  const rules = named.length > 0 ? named : [...builtInRules.values()];
  if (format === 'json') return `${JSON.stringify(rules.map(factsOf), null, 2)}\n`;
  return named.length > 0 ? named.map(pageOf).join('\n') : listByTopic(rules);
}

function factsOf(rule: Rule): object {
  const { name, summary, needsTypes = false, fixable = false } = rule;
  return { name, summary, topic: topicsByRule.get(name), needsTypes, fixable, presets: presetsHolding(rule) };
}

function listByTopic(rules: readonly Rule[]): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const lines = [...new Set(topicsByRule.values())].flatMap((topic) => [
    topic,
    ...rules
      .filter(({ name }) => topicsByRule.get(name) === topic)
      .map(({ name, summary, needsTypes, fixable }) => {
        return `  ${name.padEnd(width)} ${needsTypes ? 'T' : ' '}${fixable ? 'F' : ' '} ${summary}`;
      }),
    '',
  ]);
  return [...lines, 'T: needs types. F: --fix can fix it. `tslint-ng rules <name>` explains one.', ''].join('\n');
}
