import type { TSESTree } from 'tslint-ng';
import { walk, type FunctionNode } from 'tslint-ng/ast';

/** The parts of a call's context that depend on the kind of function. A direct `eval` may use any of them. */
type ContextPart = 'this' | 'super' | 'arguments' | 'new.target' | 'eval';

function contextPartOf(node: TSESTree.Node): ContextPart | undefined {
  switch (node.type) {
    case 'ThisExpression':
      return 'this';
    case 'JSXIdentifier':
      return node.name === 'this' && node.parent.type !== 'JSXAttribute' ? 'this' : undefined;
    case 'Super':
      return 'super';
    case 'MetaProperty':
      return node.meta.name === 'new' ? 'new.target' : undefined;
    case 'Identifier':
      return (node.name === 'arguments' || node.name === 'eval') && !isPropertyName(node) ? node.name : undefined;
    default:
      return undefined;
  }
}

function isPropertyName(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  if (!('computed' in parent) || parent.computed) return false;
  return parent.type === 'MemberExpression' ? parent.property === node : 'key' in parent && parent.key === node;
}

/** What the function uses of its context, arrow functions within it included. */
export function contextUsedBy(fn: FunctionNode): Set<ContextPart> {
  const used = new Set<ContextPart>();
  const sharesContext = (node: TSESTree.Node): boolean =>
    node === fn || (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration');
  for (const node of walk(fn, sharesContext)) {
    const part = contextPartOf(node);
    if (part) used.add(part);
  }
  return used;
}
