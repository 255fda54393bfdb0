import type { TSESTree } from '@typescript-eslint/types';

/** Whether the node itself, its operands aside, may throw. Operators and literals are taken not to. */
export function mayThrow(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'Identifier':
      return isVariableUse(node);
    case 'ArrayPattern':
    case 'AwaitExpression':
    case 'CallExpression':
    case 'ImportExpression':
    case 'JSXElement':
    case 'JSXFragment':
    case 'MemberExpression':
    case 'NewExpression':
    case 'ObjectPattern':
    case 'SpreadElement':
    case 'TaggedTemplateExpression':
    case 'YieldExpression':
      return true;
    default:
      return false;
  }
}

/** A variable may be undeclared or not yet initialised. Other names, and types, are never looked up. */
function isVariableUse(node: TSESTree.Identifier): boolean {
  const { parent } = node;
  switch (parent.type) {
    case 'BreakStatement':
    case 'CatchClause':
    case 'ContinueStatement':
    case 'LabeledStatement':
    case 'MetaProperty':
      return false;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'VariableDeclarator':
      return parent.id !== node;
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return parent.computed || parent.key !== node;
    case 'MemberExpression':
      return parent.computed || parent.object === node;
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return true;
    case 'TSEnumMember':
      return parent.initializer === node;
    default:
      return !parent.type.startsWith('TS');
  }
}
