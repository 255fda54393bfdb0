import type { TSESTree } from 'tslint-ng';
import { isAssignmentTarget } from 'tslint-ng/ast';

/** One step of a chain such as `a.b[c](d)`. */
export type AccessOrCall = TSESTree.CallExpression | TSESTree.MemberExpression;

export function isAccessOrCall(node: TSESTree.Node): node is AccessOrCall {
  return node.type === 'MemberExpression' || node.type === 'CallExpression';
}

export function receiverOf(step: AccessOrCall): TSESTree.Expression {
  return step.type === 'CallExpression' ? step.callee : step.object;
}

/** The access or call that is made on the node. */
export function accessOrCallOn(node: TSESTree.Node): AccessOrCall | undefined {
  const { parent } = node;
  return parent && isAccessOrCall(parent) && receiverOf(parent) === node ? parent : undefined;
}

/** Whether an optional chain may end at the node: such a chain cannot be written to, constructed or used as a tag. */
export function canEndOptionalChain(node: TSESTree.Node): boolean {
  const { parent } = node;
  const isConstructed = parent?.type === 'NewExpression' && parent.callee === node;
  return !isConstructed && parent?.type !== 'TaggedTemplateExpression' && !isAssignmentTarget(node);
}
