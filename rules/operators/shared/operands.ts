import type { TSESTree } from 'tslint-ng';

export function isUnary<Operator extends TSESTree.UnaryExpression['operator']>(
  node: TSESTree.Node,
  operator: Operator,
): node is TSESTree.UnaryExpression & { operator: Operator } {
  return node.type === 'UnaryExpression' && node.operator === operator;
}
