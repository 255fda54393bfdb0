import type { TSESTree } from 'tslint-ng';

/** One step of a chain such as `a.b[c](d)`. */
export type Link = TSESTree.CallExpression | TSESTree.MemberExpression;

export function isLink(node: TSESTree.Node): node is Link {
  return node.type === 'MemberExpression' || node.type === 'CallExpression';
}

export function receiverOf(link: Link): TSESTree.Expression {
  return link.type === 'CallExpression' ? link.callee : link.object;
}
