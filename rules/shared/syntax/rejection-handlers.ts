import type { Scopes, TSESTree } from 'tslint-ng';
import { callOfMethod } from './method-calls.ts';

/** Reads `promise.catch(handler)` and `promise.then(…, handler)`. A spread argument hides which one the handler is. */
export function rejectionHandlingOf(
  call: TSESTree.CallExpression,
  scopes: Scopes,
): { promise: TSESTree.Expression; handler: TSESTree.Expression } | undefined {
  const [first, second] = call.arguments;
  const method = first && first.type !== 'SpreadElement' ? callOfMethod(call, ['catch', 'then'], scopes) : undefined;
  const handler = method?.name === 'catch' ? first : second;
  return method && handler && handler.type !== 'SpreadElement' ? { promise: method.receiver, handler } : undefined;
}
