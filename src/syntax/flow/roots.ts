import type { TSESTree } from '@typescript-eslint/types';

/** Code that runs on its own, and so has its own graph. A class field stands for its initialiser. */
export type FlowRoot =
  | TSESTree.Program
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.ArrowFunctionExpression
  | TSESTree.StaticBlock
  | TSESTree.PropertyDefinition
  | TSESTree.AccessorProperty;

/** The root that evaluates a node. A function is created by the root around it, as are a field's key and decorators. */
export function rootAround(node: TSESTree.Node): FlowRoot | undefined {
  for (let child = node, { parent } = node; parent; child = parent, { parent } = parent) {
    switch (parent.type) {
      case 'Program':
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
      case 'StaticBlock':
        return parent;
      case 'PropertyDefinition':
      case 'AccessorProperty':
        if (parent.value === child) return parent;
    }
  }
  return undefined;
}
