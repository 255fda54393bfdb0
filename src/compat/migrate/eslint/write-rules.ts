import { compareText } from '../../../base/text/words.ts';
import { severityName } from '../../../config/rule-entry.ts';
import { builtInRules } from '../../../rule/built-in-rules.ts';
import { isImplied, mapped, pruned, UNSET, type Case, type Cases } from './cases.ts';
import { resettingOptions, shortestOptions } from './options.ts';
import { casesWith, choosePresets, type PresetUse, type RuleCase } from './presets.ts';
import type { RuleValue } from './rules.ts';
import { EVERYWHERE } from './scope.ts';
import type { Sections, Slot } from './sections.ts';

type Rules = ReadonlyMap<string, Cases<RuleValue>>;

/** Writes every entry, since a config that is extended may come after others. */
export function writeAllRules(rules: Rules, sections: Sections): void {
  write(rules, [], sections);
}

/** Names presets, and writes only what differs from them. */
export function writeFewestRules(rules: Rules, sections: Sections): void {
  const simplest = new Map(
    [...rules].map(([id, cases]) => [id, pruned(mapped(cases, (value) => simplified(id, value)))]),
  );
  const uses = choosePresets(simplest, sections.scopes);
  for (const { name, scope } of uses) (sections.at(sections.slotFor(scope)).extends ??= []).push(name);
  write(simplest, uses, sections);
}

function simplified(id: string, value: RuleValue | undefined): RuleValue | undefined {
  const rule = builtInRules.get(id);
  if (!value?.severity) return undefined;
  return rule ? { ...value, options: shortestOptions(rule, value.options) } : value;
}

function write(rules: Rules, uses: readonly PresetUse[], sections: Sections): void {
  const byKindAndName = (a: string, b: string): number =>
    Number(a.includes('/')) - Number(b.includes('/')) || compareText(a, b);
  for (const id of [...new Set([...builtInRules.keys(), ...rules.keys()])].sort(byKindAndName)) {
    writeRule(id, casesWith(uses, id, rules.get(id) ?? UNSET), sections);
  }
}

function writeRule(id: string, cases: readonly RuleCase[], sections: Sections): void {
  const slots: Slot[] = [];
  /** The options that a severity alone would keep. */
  const standing: Case<readonly unknown[]>[] = [{ scope: EVERYWHERE, value: [] }];
  for (const [index, { scope, value, preset }] of cases.entries()) {
    if (preset) {
      slots.push({ ...sections.slotFor(preset.scope), scope });
      if (value?.options.length) standing.push({ scope, value: value.options });
      continue;
    }
    const later = cases.slice(index + 1).flatMap((each) => (each.preset ? [] : each.scope));
    const needsOptions = value?.severity && !isImplied({ scope, value: value.options }, standing, later);
    const options = needsOptions ? spelledOut(id, value.options) : [];
    if (needsOptions) standing.push({ scope, value: value.options });
    const severity = severityName(value?.severity ?? 0);
    slots.push(sections.slotFor(scope, slots));
    (sections.at(slots.at(-1)!).rules ??= {})[id] = options.length > 0 ? [severity, ...options] : severity;
  }
}

function spelledOut(id: string, options: readonly unknown[]): readonly unknown[] {
  const rule = builtInRules.get(id);
  return options.length === 0 && rule ? resettingOptions(rule) : options;
}
