import { inspect, isDeepStrictEqual } from 'node:util';
import { isRecord } from '../../../base/schema/check.ts';
import { withoutUndefined } from '../../../config/read.ts';
import { checkOptions, withDefaults } from '../../../config/rule-entry.ts';
import type { RuleInfo } from '../../../rule/catalog.ts';

/** Leaves out what the rule rejects or a config cannot hold, and names it. */
export function acceptedOptions(
  rule: RuleInfo,
  options: readonly unknown[],
): { options: readonly unknown[]; rejected: string[] } {
  const accepts = (list: readonly unknown[]): boolean =>
    isData(list) && isAccepted(rule, withoutUndefined(list) as unknown[]);
  if (accepts(options)) return { options, rejected: [] };
  const kept: unknown[] = [];
  const rejected: string[] = [];
  for (const option of options) {
    const entries = isRecord(option) ? Object.entries(option) : [];
    const rest = Object.fromEntries(entries.filter(([key, value]) => accepts([...kept, { [key]: value }])));
    if (accepts([...kept, option])) {
      kept.push(option);
    } else if (entries.length > 0 && accepts([...kept, rest])) {
      kept.push(rest);
      rejected.push(...entries.map(([key]) => key).filter((key) => !(key in rest)));
    } else {
      rejected.push(inspect(option, { breakLength: Infinity }));
    }
  }
  return { options: kept, rejected };
}

/** Without what only repeats the rule's defaults, but no fewer than `least`. */
export function shortestOptions(rule: RuleInfo, options: readonly unknown[], least: number = 0): readonly unknown[] {
  const meaning = withDefaults(rule, options);
  const meansTheSame = (list: readonly unknown[]): boolean =>
    isAccepted(rule, list) && isDeepStrictEqual(withDefaults(rule, list), meaning);
  let shortest = options;
  for (const [index, option] of options.entries()) {
    for (const key of isRecord(option) ? Object.keys(option) : []) {
      const others = Object.entries(shortest[index] as object).filter(([other]) => other !== key);
      const shorter = shortest.with(index, Object.fromEntries(others));
      if (meansTheSame(shorter)) shortest = shorter;
    }
  }
  while (shortest.length > least && meansTheSame(shortest.slice(0, -1))) shortest = shortest.slice(0, -1);
  return shortest;
}

/** Options that undo earlier ones, as a severity alone does not. */
export function resettingOptions(rule: RuleInfo): readonly unknown[] {
  return shortestOptions(rule, [withDefaults(rule, [])[0] ?? {}], 1);
}

function isAccepted(rule: RuleInfo, options: readonly unknown[]): boolean {
  try {
    checkOptions(rule, options, '');
    return true;
  } catch {
    return false;
  }
}

/** Whether a config file can hold the value, as it cannot a function or a Map. */
export function isData(value: unknown, holders: readonly unknown[] = []): boolean {
  if (typeof value !== 'object' || value === null) return !['function', 'bigint', 'symbol'].includes(typeof value);
  const isPlain = /Array|Object|RegExp/.test(Object.prototype.toString.call(value));
  return isPlain && !holders.includes(value) && Object.values(value).every((item) => isData(item, [...holders, value]));
}
