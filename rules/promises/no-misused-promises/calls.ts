import type { TSESTree, Types, Visitors } from 'tslint-ng';
import { someOf } from '../../shared/concurrency.ts';
import { mayBeFunction } from '../../shared/possible-values.ts';
import { methodCalledBy } from '../../shared/promises.ts';
import { overloadsOf } from '../../shared/signatures.ts';
import { expectVoid, isPromiseFunction } from './functions.ts';
import type { RuleContext } from './options.ts';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

const TAKE_PREDICATES = ['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some'];

async function mayBeArray(node: TSESTree.Node, types: Types): Promise<boolean> {
  return types.some(await types.constrainedOf(node), async (member) =>
    someOf(await types.intersectionMembers(member), (part) => part.isTuple || types.isArray(part)),
  );
}

/** An overload that accepts a promise makes the callback fine, even if the compiler picked an earlier one. */
async function expectsVoidCallback(call: Call, index: number, types: Types): Promise<boolean> {
  const overloads = await overloadsOf(call, types);
  if (overloads.length === 0) return false;
  const declared = overloads.map((signature) => types.argumentTypeOf(signature, index));
  return expectVoid(await Promise.all([...declared, types.contextualTypeOfArgument(call, index)]), types);
}

export function visitCalls(
  { scopes, types, report }: RuleContext,
  checks: { predicates: boolean; voidCallbacks: boolean },
): Visitors {
  async function checkArgument(call: Call, node: TSESTree.Node, index: number): Promise<void> {
    if (!(await isPromiseFunction(node, types))) return;
    const method = call.type === 'CallExpression' ? methodCalledBy(call, scopes) : undefined;
    if (checks.predicates && index === 0 && method?.name && TAKE_PREDICATES.includes(method.name)) {
      if (await mayBeArray(method.object, types)) report({ node, messageId: 'predicate' });
    }
    // `finally` is declared to take a `void` callback, but does wait for it.
    if (method?.name === 'finally' && (await types.mayBeThenable(await types.of(method.object)))) return;
    if (checks.voidCallbacks && (await expectsVoidCallback(call, index, types))) {
      report({ node, messageId: 'voidCallback' });
    }
  }

  async function checkArguments(call: Call): Promise<void> {
    await Promise.all(call.arguments.map((node, index) => checkArgument(call, node, index)));
  }

  return {
    'CallExpression, NewExpression': (call: Call) =>
      call.arguments.some(mayBeFunction) ? checkArguments(call) : undefined,
  };
}
