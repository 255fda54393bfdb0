import type { TSESTree } from 'tslint-ng';
import { isAssignmentTarget } from 'tslint-ng/ast';

/** One step of a chain such as `a.b[c](d)`. */
export type Link = TSESTree.CallExpression | TSESTree.MemberExpression;

export function isLink(node: TSESTree.Node): node is Link {
  return node.type === 'MemberExpression' || node.type === 'CallExpression';
}

export function receiverOf(link: Link): TSESTree.Expression {
  return link.type === 'CallExpression' ? link.callee : link.object;
}

/** The access or call that is made on the node. */
export function linkAfter(node: TSESTree.Node): Link | undefined {
  const { parent } = node;
  return parent && isLink(parent) && receiverOf(parent) === node ? parent : undefined;
}

/** Whether an optional chain may end at the node: such a chain cannot be written to, constructed or used as a tag. */
export function canEndOptionalChain(node: TSESTree.Node): boolean {
  const { parent } = node;
  const isConstructed = parent?.type === 'NewExpression' && parent.callee === node;
  return !isConstructed && parent?.type !== 'TaggedTemplateExpression' && !isAssignmentTarget(node);
}
