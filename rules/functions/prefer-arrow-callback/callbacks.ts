import type { TSESTree } from 'tslint-ng';
import { getPropertyName, skipChain, type CallOrNew } from 'tslint-ng/ast';
import { ARRAY_CALLBACK_METHODS } from '../../shared/syntax/array-callbacks.ts';

interface Callback {
  /** The call that is given the function. */
  receiver: CallOrNew;
  /** The `.bind(this)` that gives it the `this` around it. */
  binding: TSESTree.CallExpression | undefined;
}

/** Built-in functions that only ever call their callback. Others may use `new` on it, as mocking libraries do. */
const CALLERS = new Set([
  ...ARRAY_CALLBACK_METHODS,
  ...['replace', 'replaceAll', 'Promise', 'then', 'catch', 'finally', 'addEventListener', 'on', 'once'],
  ...['nextTick', 'queueMicrotask', 'requestAnimationFrame', 'setImmediate', 'setInterval', 'setTimeout'],
]);

function bindCallOf(member: TSESTree.MemberExpression): TSESTree.CallExpression | undefined {
  if (member.computed || getPropertyName(member) !== 'bind') return undefined;
  const callee = member.parent.type === 'ChainExpression' ? member.parent : member;
  return callee.parent.type === 'CallExpression' && callee.parent.callee === callee ? callee.parent : undefined;
}

/** Follows the function through `?:`, logical operators and `.bind()` to the call that takes it as an argument. */
export function asCallback(node: TSESTree.FunctionExpression): Callback | undefined {
  let firstBind: TSESTree.CallExpression | undefined;
  for (let value: TSESTree.Node = node; ;) {
    const parent: TSESTree.Node = value.parent!;
    if (parent.type === 'CallExpression' || parent.type === 'NewExpression') {
      const bindsThis = firstBind?.arguments.length === 1 && firstBind.arguments[0]!.type === 'ThisExpression';
      return parent.callee === value ? undefined : { receiver: parent, binding: bindsThis ? firstBind : undefined };
    }
    const bind: TSESTree.CallExpression | undefined =
      parent.type === 'MemberExpression' ? bindCallOf(parent) : undefined;
    const passesOn =
      parent.type === 'ChainExpression' ||
      parent.type === 'LogicalExpression' ||
      (parent.type === 'ConditionalExpression' && parent.test !== value);
    if (!bind && !passesOn) return undefined;
    firstBind ??= bind;
    value = bind ?? parent;
  }
}

export function isOnlyCalled({ receiver }: Callback): boolean {
  const callee = skipChain(receiver.callee);
  return CALLERS.has(callee.type === 'Identifier' ? callee.name : (getPropertyName(callee) ?? ''));
}
