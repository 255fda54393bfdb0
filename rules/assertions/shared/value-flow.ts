// Where an expression's type goes, by syntax alone.
import type { TSESTree } from 'tslint-ng';
import { enclosingFunction, type FunctionNode } from 'tslint-ng/ast';

/** The operands that an expression may evaluate to, such as the branches of a conditional. */
function alternativesOf(node: TSESTree.Node): readonly TSESTree.Node[] {
  switch (node.type) {
    case 'AssignmentExpression':
      return [node.right];
    case 'AwaitExpression':
      return [node.argument];
    case 'ChainExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
      return [node.expression];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'SequenceExpression':
      return node.expressions.slice(-1);
    default:
      return [];
  }
}

/** The expressions that a value may come from, with all choices between operands taken apart. */
export function sourcesOf(node: TSESTree.Node): TSESTree.Node[] {
  const sources: TSESTree.Node[] = [];
  const pending = [node];
  for (const current of pending) {
    const alternatives = alternativesOf(current);
    if (alternatives.length === 0) sources.push(current);
    else pending.push(...alternatives);
  }
  return sources;
}

export function isAlternativeOfParent(node: TSESTree.Node): boolean {
  return node.parent !== undefined && alternativesOf(node.parent).includes(node);
}

/** The function that returns or yields the node. */
function functionGiving(node: TSESTree.Node): FunctionNode | undefined {
  const { parent } = node;
  if (parent?.type === 'ArrowFunctionExpression') return parent.body === node ? parent : undefined;
  return parent?.type === 'ReturnStatement' || parent?.type === 'YieldExpression' ? enclosingFunction(node) : undefined;
}

/** The array, object or function whose type is made from the node's. */
export function containerOf(node: TSESTree.Node): TSESTree.Node | undefined {
  const { parent } = node;
  if (parent?.type === 'ArrayExpression') return parent;
  if (parent?.type === 'Property') return parent.value === node ? parent.parent : undefined;
  return functionGiving(node);
}
