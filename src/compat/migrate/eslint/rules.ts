import { memoized } from '../../../base/memoized.ts';
import type { RuleEntry } from '../../../config/rule-entry.ts';
import { canonicalName, ruleIdIn, type Catalog } from '../../../rule/catalog.ts';
import type { Severity } from '../../../rule/settings.ts';
import { OTHER_LANGUAGES, type MigratedRule } from '../model.ts';
import { mapped, pruned, UNSET, within, type Case, type Cases } from './cases.ts';
import { equalOptions, type Versions } from './equal-options.ts';
import type { RunnerFinder } from './runner-finder.ts';
import { acceptedOptions } from './options.ts';
import type { Block } from './gathered-config.ts';
import type { Scope } from './scope.ts';
import { successorsFor } from './successors.ts';

/** Unlike an entry of a config, it takes nothing over from earlier ones. */
export interface RuleValue {
  severity: Severity;
  options: readonly unknown[];
}

const OFF: RuleValue = { severity: 0, options: [] };

export interface TranslatedRules {
  /** By our names. */
  rules: Map<string, Cases<RuleValue>>;
  account: MigratedRule[];
  notes: string[];
}

export async function translateRules(
  blocks: readonly Block[],
  runners: RunnerFinder,
  versions: Versions,
): Promise<TranslatedRules> {
  const result: TranslatedRules = { rules: new Map(), account: [], notes: [] };
  const all = [...casesByName(blocks)].sort(([a], [b]) => rankOf(a) - rankOf(b));
  // These come first, since a plugin that one rule needs changes the catalog for the others.
  const accounts = new Map<string, MigratedRule>();
  for (const [name, cases] of all)
    if (cases.some(({ value }) => value?.severity)) accounts.set(name, await runners.of(name));
  for (const [name, cases] of all) {
    const account = accounts.get(name);
    // One with `becomes` is covered by another rule, whatever the config says of that.
    if (account && (account.fate === 'formatter' || account.fate === 'unsupported' || account.becomes)) {
      result.account.push(account);
      continue;
    }
    const { values, rejected } = ourValues(name, cases, runners.catalog, versions);
    for (const [id, own] of values) result.rules.set(id, preferring(own, result.rules.get(id) ?? UNSET));
    result.notes.push(
      ...rejected.map((option) => `The option ${option} of ${name} is not supported, and was left out.`),
    );
    if (account) {
      const becomes = [...values.keys()].filter((id) => id !== canonicalName(name));
      result.account.push({ ...account, ...(becomes.length > 0 && { becomes }) });
    } else if (blocks.some(({ scope, rules }) => scope.length === 0 && rules?.get(name)?.severity)) {
      result.account.push({ name, fate: 'unsupported', detail: OTHER_LANGUAGES });
    }
  }
  return result;
}

function casesByName(blocks: readonly Block[]): Map<string, Cases<RuleValue>> {
  const entries = new Map<string, (RuleEntry & { scope: Scope })[]>();
  for (const { scope, rules = [] } of blocks) {
    for (const [name, entry] of rules) memoized(entries, name, () => []).push({ ...entry, scope });
  }
  return new Map([...entries].map(([name, list]) => [name, merged(list)]));
}

/** As ESLint merges them: a severity alone keeps the earlier options. */
function merged(entries: readonly (RuleEntry & { scope: Scope })[]): Cases<RuleValue> {
  const given: Case<readonly unknown[]>[] = [...UNSET];
  const cases = entries.flatMap(({ scope, severity, options }): Cases<RuleValue> => {
    if (options) given.push({ scope, value: options });
    if (severity === 0) return [{ scope, value: OFF }];
    if (options) return [{ scope, value: { severity, options } }];
    return mapped(within(given, scope), (kept = []) => ({ severity, options: kept }));
  });
  return pruned([...UNSET, ...cases]);
}

/** Where several names that are on lead to one rule of ours, the highest rank gives its severity and options. */
function rankOf(name: string): number {
  if (successorsFor(name, [])) return name.endsWith('/ban-types') ? 1 : 0;
  return name === canonicalName(name) ? 2 : 3;
}

function ourValues(
  name: string,
  cases: Cases<RuleValue>,
  catalog: Catalog,
  versions: Versions,
): { values: Map<string, Cases<RuleValue>>; rejected: string[] } {
  const own = ruleIdIn(catalog, name);
  // typescript-eslint's retired rule is not ESLint's rule of the same name.
  const isThere = catalog.has(own) && (own === name || !successorsFor(name, []));
  const targetsOf = ({ options }: RuleValue): Readonly<Record<string, readonly unknown[]>> =>
    isThere ? { [own]: equalOptions(name, options, versions) } : (successorsFor(name, options) ?? {});
  const ids = new Set(cases.flatMap(({ value }) => (value ? Object.keys(targetsOf(value)) : [])));
  const rejected = new Set<string>();
  const valueOf = (id: string, entry: RuleValue): RuleValue => {
    const wanted = targetsOf(entry)[id];
    if (entry.severity === 0 || !wanted) return OFF;
    const accepted = acceptedOptions(catalog.get(id)!, wanted);
    for (const option of accepted.rejected) rejected.add(option);
    return { severity: entry.severity, options: accepted.options };
  };
  const values = new Map([...ids].map((id) => [id, mapped(cases, (entry) => entry && valueOf(id, entry))]));
  return { values, rejected: [...rejected] };
}

/** The first where it is on, and else the second. */
function preferring(first: Cases<RuleValue>, second: Cases<RuleValue>): Cases<RuleValue> {
  return pruned(
    first.flatMap(({ scope, value }) =>
      value?.severity ? [{ scope, value }] : mapped(within(second, scope), (other) => other ?? value),
    ),
  );
}
