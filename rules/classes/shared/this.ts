import type { TSESTree } from 'tslint-ng';
import { isCallee, isFunction, ownerOfThis, skipTypeWrappers, walk } from 'tslint-ng/ast';

/** The class member whose code gives `this` its value at the node. `undefined` in any other function. */
export function memberOwningThis(node: TSESTree.Node): TSESTree.ClassElement | undefined {
  const owner = ownerOfThis(node);
  const member = owner.type === 'FunctionExpression' ? owner.parent : owner;
  return member.parent?.type === 'ClassBody' ? (member as TSESTree.ClassElement) : undefined;
}

export function isAccessOnThis(node: TSESTree.Node): boolean {
  return node.type === 'MemberExpression' && skipTypeWrappers(node.object).type === 'ThisExpression';
}

/** The member accesses that running the code evaluates. Of its functions, only arrows called on the spot count. */
export function immediateAccessesIn(code: TSESTree.Node): TSESTree.MemberExpression[] {
  const runsNow = (node: TSESTree.Node): boolean =>
    isFunction(node) ? node.type === 'ArrowFunctionExpression' && isCallee(node) : node.type !== 'ClassBody';
  return [...walk(code, runsNow)].filter((node) => node.type === 'MemberExpression');
}
