import type { TSESTree } from 'tslint-ng';
import { enclosingFunction, type FunctionNode } from 'tslint-ng/ast';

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
