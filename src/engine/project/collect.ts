// The first step of project rules: recording facts during the walk of a file.
import { memoized } from '../../base/memoized.ts';
import type { FactList, PendingChecks } from '../../base/results/result.ts';
import { toJson } from '../../base/schema/plain-data.ts';
import type { Rule } from '../../rule/definition.ts';
import { projectStepsOf } from '../../rule/project-rule.ts';
import type { Settings } from '../../rule/settings.ts';
import type { Toggle } from '../directives/parse.ts';
import type { RuleSetup } from '../directives/suppress.ts';
import type { EnabledRule } from '../rule-run.ts';

export interface Collection {
  /** In place of the project rules, one rule for each `collect` function. */
  rules: EnabledRule[];
  /** Filled by the walk. */
  lists: FactList[];
}

export function collectionFor(enabled: readonly EnabledRule[]): Collection {
  const lists = new Map<unknown, FactList>();
  const rules = enabled.flatMap((each) => {
    const collect = projectStepsOf(each.rule)?.collect;
    if (!collect) return each;
    const { ruleIds, facts } = memoized(lists, collect, () => ({ ruleIds: [], facts: [] }));
    if (ruleIds.push(each.id) > 1) return [];
    // A copy, so that a fact is the same when it is fresh and when it comes from the cache.
    const record = (fact: unknown): void => void facts.push(JSON.parse(JSON.stringify(fact)));
    const visit: Rule['visit'] = ({ source, scopes }) => collect({ source, scopes, record });
    return { ...each, rule: { ...(each.rule as Rule), visit } };
  });
  return { rules, lists: [...lists.values()] };
}

/** `rules` are those of `settings` after the file's comments have configured them. */
export function pendingChecksOf(
  lists: FactList[],
  toggles: readonly Toggle[],
  { rules, unusedSeverity }: RuleSetup,
  settings: Settings,
): PendingChecks {
  const commented = Object.entries(rules).filter(([id, setting]) => setting !== settings.rules[id]);
  const plain = toggles.map(({ comment: { range, loc }, ...toggle }) => ({
    ...toggle,
    comment: { range, loc: { start: loc.start, end: loc.end } },
  }));
  const hasComments = commented.length + toggles.length > 0;
  return {
    lists,
    ...(hasComments && { comments: toJson({ rules: Object.fromEntries(commented), toggles: plain, unusedSeverity }) }),
  };
}
