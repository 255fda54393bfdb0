import type { TSESTree, Types, Visitors } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';
import { ARRAY_PREDICATE_METHODS } from '../../shared/syntax/array-callbacks.ts';
import { someOf } from '../../shared/concurrency.ts';
import { callOfMethod } from '../../shared/syntax/method-calls.ts';
import { mayBeFunction } from '../../shared/syntax/possible-values.ts';
import { overloadsOf } from '../../shared/types/signatures.ts';
import { isArrayOrTuple } from '../../shared/types/type-kinds.ts';
import { expectVoid, isPromiseFunction } from './functions.ts';
import type { RuleContext } from './options.ts';

async function mayBeArray(node: TSESTree.Node, types: Types): Promise<boolean> {
  return types.some(await types.constrainedOf(node), async (member) =>
    someOf(await types.intersectionMembers(member), (part) => isArrayOrTuple(part, types)),
  );
}

/** An overload that accepts a promise makes the callback fine, even if the compiler picked an earlier one. */
async function expectsVoidCallback(call: CallOrNew, index: number, types: Types): Promise<boolean> {
  const overloads = await overloadsOf(call, types);
  if (overloads.length === 0) return false;
  const declared = overloads.map((signature) => types.argumentTypeOf(signature, index));
  return expectVoid(await Promise.all([...declared, types.contextualTypeOfArgument(call, index)]), types);
}

export function visitCalls(
  { scopes, types, report }: RuleContext,
  checks: { predicates: boolean; voidCallbacks: boolean },
): Visitors {
  async function checkArgument(call: CallOrNew, node: TSESTree.Node, index: number): Promise<void> {
    if (!(await isPromiseFunction(node, types))) return;
    const search = checks.predicates && index === 0 && callOfMethod(call, ARRAY_PREDICATE_METHODS, scopes);
    if (search && (await mayBeArray(search.receiver, types))) report({ node, messageId: 'predicate' });
    // `finally` is declared to take a `void` callback, but does wait for it.
    const cleanUp = callOfMethod(call, ['finally'], scopes);
    if (cleanUp && (await types.mayBeThenable(await types.of(cleanUp.receiver)))) return;
    if (checks.voidCallbacks && (await expectsVoidCallback(call, index, types))) {
      report({ node, messageId: 'voidCallback' });
    }
  }

  async function checkArguments(call: CallOrNew): Promise<void> {
    await Promise.all(call.arguments.map((node, index) => checkArgument(call, node, index)));
  }

  return {
    'CallExpression, NewExpression': (call: CallOrNew) =>
      call.arguments.some(mayBeFunction) ? checkArguments(call) : undefined,
  };
}
