// Where an expression's value and type come from, by syntax alone.
import type { TSESTree } from 'tslint-ng';
import { alternativesOf, leavesOf } from 'tslint-ng/ast';

/** The operands that an expression may take its type from, such as the branches of a conditional. */
export function directSourcesOf(node: TSESTree.Node): readonly TSESTree.Node[] | undefined {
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
export function sourcesOf(node: TSESTree.Node): TSESTree.Node[] {
  return leavesOf(node, directSourcesOf);
}

export function isSourceOfParent(node: TSESTree.Node): boolean {
  return node.parent !== undefined && (directSourcesOf(node.parent)?.includes(node) ?? false);
}
