import { attempt } from '../../../base/errors.ts';
import { checkOptions } from '../../../config/rule-entry.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import { bridgedId, counterpartOf } from '../../../rule/tslint-names.ts';
import type { TslintEntry } from '../../tslint/config-file.ts';
import { problemWith } from '../../tslint/options.ts';
import type { RuleFile } from '../../tslint/rule-files.ts';
import type { MigratedRule } from '../model.ts';
import { counterpartFor, type Counterpart } from './counterparts.ts';

export interface Verdict {
  account: MigratedRule;
  /** What our config turns on for it. */
  rule?: { id: string; options: readonly unknown[] };
}

const LAYOUT_RULES = new Set(
  `align arrow-parens eofline import-spacing indent linebreak-style max-line-length new-parens
  no-consecutive-blank-lines no-trailing-whitespace number-literal-format object-literal-key-quotes one-line quotemark
  semicolon space-before-function-paren space-within-parens trailing-comma type-literal-delimiter typedef-whitespace
  whitespace`.split(/\s+/),
);

/** They were written before `{@link}` and `@see` had syntax nodes. */
const BROKEN_RULES = new Set(['completed-docs', 'deprecation', 'no-redundant-jsdoc']);

/**
 * An equal rule of ours comes first, and then the bridge, since both keep the reports as they were. A rule that only
 * comes close stands in where the bridge cannot run. `ruleFiles` is `undefined` if TSLint is not installed.
 */
export function verdictOn(
  name: string,
  { options }: TslintEntry,
  ruleFiles: ReadonlyMap<string, RuleFile> | undefined,
): Verdict {
  if (LAYOUT_RULES.has(name)) return { account: { name, fate: 'formatter' } };
  const counterpart = validCounterpart(name, options);
  const id = counterpartOf(name);
  const native = (detail?: string): Verdict => ({
    account: { name, fate: 'native', becomes: id === name ? undefined : [id], detail },
    rule: { id, options: counterpart!.options },
  });
  if (counterpart && !counterpart.difference) return native();
  const obstacle = obstacleToBridge(name, options, ruleFiles);
  if (obstacle && counterpart) return native(`ours ${counterpart.difference}`);
  if (obstacle) return { account: { name, fate: 'unsupported', detail: obstacle } };
  const detail = counterpart && `our ${id} is close, but ${counterpart.difference}`;
  return { account: { name, fate: 'bridge', detail }, rule: { id: bridgedId(name), options } };
}

function validCounterpart(name: string, given: readonly unknown[]): Counterpart | undefined {
  const counterpart = counterpartFor(name, given);
  if (!counterpart) return undefined;
  return attempt(() => {
    checkOptions(builtInRules.get(counterpartOf(name))!, counterpart.options, name);
    return counterpart;
  });
}

function obstacleToBridge(
  name: string,
  options: readonly unknown[],
  ruleFiles: ReadonlyMap<string, RuleFile> | undefined,
): string | undefined {
  if (BROKEN_RULES.has(name)) return 'it throws on current TypeScript';
  if (!ruleFiles) return 'the bridge would run it, but tslint is not installed';
  const ruleFile = ruleFiles.get(name);
  if (!ruleFile) return 'neither TSLint nor a rulesDirectory has it';
  return problemWith(ruleFile, options)
    ?.replace(/^(?:The|With)\b/, (word) => word.toLowerCase())
    .replace(/\.$/, '');
}
