import { compareText } from '../../../base/text/words.ts';
import { severityName } from '../../../config/rule-entry.ts';
import type { Catalog, RuleInfo } from '../../../rule/catalog.ts';
import { isImplied, mapped, pruned, UNSET, type Case, type Cases } from './cases.ts';
import { resettingOptions, shortestOptions } from './options.ts';
import { casesWith, choosePresets, type PresetUse, type RuleCase } from './presets.ts';
import type { RuleValue } from './rules.ts';
import { EVERYWHERE } from './scope.ts';
import type { Sections, Slot } from './sections.ts';

type Rules = ReadonlyMap<string, Cases<RuleValue>>;

/** Writes every entry, since a config that is extended may come after others. */
export function writeAllRules(rules: Rules, sections: Sections, builtIn: Catalog): void {
  write(rules, [], sections, builtIn);
}

/** Names presets, and writes only what differs from them. `builtIn` lacks the rules that a plugin has replaced. */
export function writeFewestRules(rules: Rules, sections: Sections, builtIn: Catalog): void {
  const simplest = new Map(
    [...rules].map(([id, cases]) => [id, pruned(mapped(cases, (value) => simplified(builtIn.get(id), value)))]),
  );
  const uses = choosePresets(simplest, sections.scopes, builtIn);
  for (const { name, scope } of uses) (sections.at(sections.slotFor(scope)).extends ??= []).push(name);
  write(simplest, uses, sections, builtIn);
}

function simplified(rule: RuleInfo | undefined, value: RuleValue | undefined): RuleValue | undefined {
  if (!value?.severity) return undefined;
  return rule ? { ...value, options: shortestOptions(rule, value.options) } : value;
}

function write(rules: Rules, uses: readonly PresetUse[], sections: Sections, builtIn: Catalog): void {
  const byKindAndName = (a: string, b: string): number =>
    Number(a.includes('/')) - Number(b.includes('/')) || compareText(a, b);
  for (const id of [...new Set([...builtIn.keys(), ...rules.keys()])].sort(byKindAndName)) {
    writeRule(id, casesWith(uses, id, rules.get(id) ?? UNSET), sections, builtIn.get(id));
  }
}

function writeRule(id: string, cases: readonly RuleCase[], sections: Sections, builtIn: RuleInfo | undefined): void {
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
    const options = needsOptions ? spelledOut(builtIn, value.options) : [];
    if (needsOptions) standing.push({ scope, value: value.options });
    const severity = severityName(value?.severity ?? 0);
    slots.push(sections.slotFor(scope, slots));
    (sections.at(slots.at(-1)!).rules ??= {})[id] = options.length > 0 ? [severity, ...options] : severity;
  }
}

function spelledOut(rule: RuleInfo | undefined, options: readonly unknown[]): readonly unknown[] {
  return options.length === 0 && rule ? resettingOptions(rule) : options;
}
