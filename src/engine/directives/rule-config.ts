import { extentOf, type LintMessage } from '../../base/results/message.ts';
import { ConfigMistake } from '../../base/schema/check.ts';
import { checkOptions, readRuleEntry, withDefaults } from '../../config/rule-entry.ts';
import { explainUnknownRule, ruleIdIn, type RuleSet } from '../../rule/catalog.ts';
import type { RuleSetting, Settings } from '../../rule/settings.ts';
import type { Source } from '../../syntax/source.ts';
import { isOfPlugin, type Directives } from './parse.ts';

/** Lays the file's `eslint rule: …` comments over the config's rules. A faulty comment becomes a message. */
export async function applyRuleConfigs(
  configured: Settings['rules'],
  { ruleConfigs }: Directives,
  source: Source,
  ruleSet: RuleSet,
): Promise<{ rules: Settings['rules']; problems: LintMessage[] }> {
  const { catalog } = ruleSet;
  const rules: Record<string, RuleSetting> = { ...configured };
  const problems: LintMessage[] = [];
  for (const { text, comment } of ruleConfigs) {
    const complain = (severity: 1 | 2, message: string): void => {
      problems.push({ ruleId: null, severity, message, messageId: 'badConfig', ...extentOf(comment.range, source) });
    };
    try {
      for (const [name, value] of Object.entries(readLooseJson(text))) {
        const id = ruleIdIn(catalog, name);
        const rule = catalog.get(id);
        if (!rule && isOfPlugin(name)) continue;
        const { severity, options } = readRuleEntry(value, name);
        if (!rule) {
          if (severity > 0)
            complain(1, `This comment turns on a rule that did not run. ${explainUnknownRule(name, catalog)}`);
          continue;
        }
        // Until a plugin is loaded, the catalog has only the names of its rules.
        const whole = severity > 0 || options ? await ruleSet.load(id) : rule;
        if (options) checkOptions(whole, options, name);
        rules[id] = {
          severity,
          options: (options ? undefined : rules[id]?.options) ?? withDefaults(whole, options ?? []),
        };
      }
    } catch (error) {
      if (!(error instanceof ConfigMistake)) throw error;
      complain(2, `This comment does not configure its rules. ${error.message}`);
    }
  }
  return { rules, problems };
}

const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[[\]{}:,]|[^\s[\]{}:,]+/g;

/** These comments hold JSON members whose quotes and commas are optional. */
function readLooseJson(text: string): Record<string, unknown> {
  const tokens: string[] = text.match(TOKEN)?.filter((token) => token !== ',') ?? [];
  const json = tokens.map((token, index) => {
    const needsComma = index > 0 && !/^[[{:]$/.test(tokens[index - 1]!) && !/^[\]}:]$/.test(token);
    const isLiteral = /^(?:true|false|null|-?\d+(?:\.\d+)?)$/.test(token) && tokens[index + 1] !== ':';
    const isJson = isLiteral || /^["[\]{}:]/.test(token);
    return (needsComma ? ',' : '') + (isJson ? token : JSON.stringify(token.replace(/^'(.*)'$/s, '$1')));
  });
  try {
    return JSON.parse(`{${json.join('')}}`) as Record<string, unknown>;
  } catch {
    throw new ConfigMistake('', 'Write each as `name: severity` or `name: [severity, options]`.');
  }
}
