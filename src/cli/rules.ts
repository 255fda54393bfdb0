import { UsageError } from '../base/errors.ts';
import { Folders } from '../base/files/folders.ts';
import { ConfigFinder } from '../config/finder.ts';
import { presetsHolding } from '../config/presets.ts';
import { pageOf } from '../report/rule-page.ts';
import { safeJson } from '../report/terminal.ts';
import { builtInRules, topicsByRule } from '../rule/built-in-rules.ts';
import { canonicalName, explainUnknownRule, type Catalog, type RuleInfo } from '../rule/catalog.ts';
import { notify } from './output.ts';

export async function describeRules(names: readonly string[], format: string | undefined): Promise<string> {
  const areBuiltIn = names.length > 0 && names.every((name) => builtInRules.has(canonicalName(name)));
  const catalog = areBuiltIn ? builtInRules : await catalogOfWorkingFolder();
  const unknown = names.find((name) => !catalog.has(canonicalName(name)));
  if (unknown !== undefined) throw new UsageError(explainUnknownRule(unknown, catalog));
  const ids = names.length > 0 ? names.map(canonicalName) : [...catalog.keys()];
  const rules = ids.map((id) => ({ ...catalog.get(id)!, name: id }));
  if (format === 'json') return safeJson(rules.map(factsOf), 2);
  return names.length > 0 ? rules.map(pageOf).join('\n') : listByTopic(rules);
}

/** Someone who is mending a config needs the list most of all. */
async function catalogOfWorkingFolder(): Promise<Catalog> {
  const cwd = process.cwd();
  try {
    return (await new ConfigFinder({ cwd }, new Folders()).configIn(cwd)).registry.catalog;
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    notify(`Only the built-in rules are known. ${error.message}`);
    return builtInRules;
  }
}

function topicOf({ name }: RuleInfo): string {
  return topicsByRule.get(name) ?? 'plugins';
}

function factsOf(rule: RuleInfo): object {
  const { name, summary, needsTypes = false, fixable = false } = rule;
  return { name, summary, topic: topicOf(rule), needsTypes, fixable, presets: presetsHolding(rule) };
}

function listByTopic(rules: readonly RuleInfo[]): string {
  const width = Math.max(...rules.map(({ name }) => name.length));
  const lines = [...new Set([...topicsByRule.values(), ...rules.map(topicOf)])].flatMap((topic) => [
    topic,
    ...rules
      .filter((rule) => topicOf(rule) === topic)
      .map(({ name, summary, needsTypes, fixable }) => {
        return `  ${name.padEnd(width)} ${needsTypes ? 'T' : ' '}${fixable ? 'F' : ' '} ${summary}`;
      }),
    '',
  ]);
  return [...lines, 'T: needs types. F: --fix can fix it. `tslint-ng rules <name>` explains one.', ''].join('\n');
}
