import { isDeepStrictEqual } from 'node:util';
import { covers, EVERYWHERE, intersection, type Scope } from './scope.ts';

export interface Case<Value> {
  scope: Scope;
  value: Value | undefined;
}

/** What one setting is in each file: the last case that holds the file decides. The first holds all files. */
export type Cases<Value> = readonly Case<Value>[];

export const UNSET: Cases<never> = [{ scope: EVERYWHERE, value: undefined }];

/** Changes the value within a scope. */
export function changed<Value>(
  cases: Cases<Value>,
  scope: Scope,
  change: (earlier: Value | undefined) => Value | undefined,
): Cases<Value> {
  return pruned([...cases, ...mapped(within(cases, scope), change)]);
}

export function within<Value>(cases: Cases<Value>, scope: Scope): Cases<Value> {
  return cases.map((each) => ({ ...each, scope: intersection(each.scope, scope) }));
}

export function mapped<From, To>(cases: Cases<From>, convert: (value: From | undefined) => To | undefined): Cases<To> {
  return cases.map(({ scope, value }) => ({ scope, value: convert(value) }));
}

/** Leaves out the cases that decide nothing. Those that `isFixed` stay. */
export function pruned<Item extends Case<unknown>>(
  cases: readonly Item[],
  isFixed: (item: Item) => boolean = () => false,
): Item[] {
  const kept = cases.filter((item) => item.scope.length > 0);
  for (let index = kept.length - 1; index > 0; index--) {
    const item = kept[index]!;
    const later = kept.slice(index + 1).flatMap(({ scope }) => scope);
    if (!isFixed(item) && isImplied(item, kept.slice(0, index), later)) kept.splice(index, 1);
  }
  // One that is gone may have been the only reason for a later one.
  return kept.length < cases.length ? pruned(kept, isFixed) : kept;
}

/** Whether the earlier cases already give the value in all of its scope, apart from the files in `exempt`. */
export function isImplied({ scope, value }: Case<unknown>, earlier: Cases<unknown>, exempt: Scope): boolean {
  const decided = [...exempt];
  for (const other of earlier.toReversed()) {
    if (!isDeepStrictEqual(other.value, value) && !covers(decided, intersection(other.scope, scope))) return false;
    decided.push(...other.scope);
  }
  return true;
}
