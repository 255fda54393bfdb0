import type { Memory } from '../protocol/answers.ts';
import type { Signature, Type, TypeSymbol } from './model.ts';
import type { Types } from './types.ts';

/** A plugin has a copy of this module of its own, so the count is kept where both find it. */
const slots = ((globalThis as Record<symbol, { count: number } | undefined>)[Symbol.for('tslint-ng.slots')] ??= {
  count: 0,
});

/** Gives a function that finds one map of its own in any Program's memory. */
export function memorySlot<Key, Value>(): (memory: Memory) => Map<Key, Value> {
  const slot = slots.count++;
  return (memory) => (memory[slot] ??= new Map()) as Map<Key, Value>;
}

/** Remembers a result for each subject, for as long as the subject's Program lives. */
export function remembered<Subject extends Type | TypeSymbol | Signature, Extra, Result>(
  compute: (subject: Subject, extra: Extra) => Result,
): (subject: Subject, extra: Extra) => Result {
  const resultsIn = memorySlot<Subject, Result>();
  return (subject, extra) => {
    const results = resultsIn((subject as unknown as { memory: Memory }).memory);
    let result = results.get(subject);
    if (result === undefined) results.set(subject, (result = compute(subject, extra)));
    return result;
  };
}

/**
 * Remembers what a function finds out about a type, for all rules and files of the Program. Call it once, at the top
 * of a module. The result may depend on nothing but the type. The function may call itself for the members of a union
 * or an intersection, but not for properties or type arguments: those can lead back, and it would wait for itself.
 */
export const perType: <Result>(
  compute: (type: Type, types: Types) => Promise<Result>,
) => (type: Type, types: Types) => Promise<Result> = remembered;
