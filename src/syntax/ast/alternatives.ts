import type { TSESTree } from '@typescript-eslint/types';

/** The operands that a logical operator, a `?:` or a sequence may evaluate to. `undefined` for any other node. */
export function alternativesOf(node: TSESTree.Node): readonly TSESTree.Expression[] | undefined {
  switch (node.type) {
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'SequenceExpression':
      return node.expressions.slice(-1);
    default:
      return undefined;
  }
}

/** Whether the node's value can become that of its parent: it is one of the parent's `alternativesOf`. */
export function passesValueOn(node: TSESTree.Node): boolean {
  const alternatives: readonly TSESTree.Node[] | undefined = node.parent && alternativesOf(node.parent);
  return alternatives?.includes(node) ?? false;
}
