// Where an expression's value and type come from, by syntax alone.
import type { TSESTree } from 'tslint-ng';
import { alternativesOf, isLogicalAssignmentOperator, leavesOf } from 'tslint-ng/ast';

/** The operands that an expression may take its type from, such as the branches of a conditional. */
export function directOriginsOf(node: TSESTree.Node): readonly TSESTree.Node[] | undefined {
  switch (node.type) {
    case 'AssignmentExpression':
      return [node.right];
    case 'AwaitExpression':
      return [node.argument];
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return [node.expression];
    default:
      return alternativesOf(node);
  }
}

/** The expressions that a value may come from, with all choices between operands taken apart. */
export function originsOf(node: TSESTree.Node): TSESTree.Node[] {
  return leavesOf(node, directOriginsOf);
}

export function isOriginOfParent(node: TSESTree.Node): boolean {
  return node.parent !== undefined && (directOriginsOf(node.parent)?.includes(node) ?? false);
}

/** The operands that can be the value if it is truthy: the left side of `&&` cannot. */
function truthyOperandsOf(node: TSESTree.Node): readonly TSESTree.Node[] | undefined {
  if (node.type === 'LogicalExpression' && node.operator === '&&') return [node.right];
  if (node.type !== 'AssignmentExpression') return alternativesOf(node);
  if (node.operator === '=' || node.operator === '&&=') return [node.right];
  return isLogicalAssignmentOperator(node.operator) ? [node.left, node.right] : undefined;
}

/** The expressions that an object may come from. Of assignments, only arithmetic ones like `+=` are left whole. */
export function objectOriginsOf(node: TSESTree.Node): TSESTree.Node[] {
  return leavesOf(node, truthyOperandsOf);
}
