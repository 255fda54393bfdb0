import type { TSESTree } from 'tslint-ng';
import { walk, type FunctionNode } from 'tslint-ng/ast';

/** What a `function` binds for itself and an arrow function takes from around it. A direct `eval` may use any of them. */
type ImplicitBinding = 'this' | 'super' | 'arguments' | 'new.target' | 'eval';

function implicitBindingOf(node: TSESTree.Node): ImplicitBinding | undefined {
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

/** The implicit bindings that the function uses, in arrow functions within it too. */
export function implicitBindingsUsedBy(fn: FunctionNode): Set<ImplicitBinding> {
  const used = new Set<ImplicitBinding>();
  const sharesBindings = (node: TSESTree.Node): boolean =>
    node === fn || (node.type !== 'FunctionExpression' && node.type !== 'FunctionDeclaration');
  for (const node of walk(fn, sharesBindings)) {
    const binding = implicitBindingOf(node);
    if (binding) used.add(binding);
  }
  return used;
}
