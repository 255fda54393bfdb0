import type { TSESTree } from 'tslint-ng';
import { leavesOf } from 'tslint-ng/ast';

type Operator = TSESTree.LogicalExpression['operator'];

export function isLogical(node: TSESTree.Node | undefined, operator: Operator): node is TSESTree.LogicalExpression {
  return node?.type === 'LogicalExpression' && node.operator === operator;
}

/** The operands that an operator joins, in source order and however they are grouped. */
export function operandsOf(root: TSESTree.Expression, operator: Operator): TSESTree.Expression[] {
  return leavesOf(root, (node) => (isLogical(node, operator) ? [node.left, node.right] : undefined));
}

/** The operand whose value an `&&` or `||` chain gives when all others let it go on. Any other node is given back. */
export function lastOperandOf(node: TSESTree.Expression): TSESTree.Expression {
  let last = node;
  while (last.type === 'LogicalExpression' && last.operator !== '??') last = last.right;
  return last;
}

const LONG_CHAIN = 32;

/**
 * The left operand, or only the end of it where it is a long chain. The checker works through all of a chain for each
 * part that it is asked about, and whether the chain is nullish rests on its last operand.
 */
export function leftOperandOf({ left, operator }: TSESTree.LogicalExpression): TSESTree.Expression {
  if (!isLogical(left, operator)) return left;
  let length = 0;
  for (let part: TSESTree.Node = left; isLogical(part, operator) && length < LONG_CHAIN; part = part.left) length++;
  return length < LONG_CHAIN ? left : left.right;
}
