import type { Scopes, TSESTree } from 'tslint-ng';
import { hasModifier, isFunction, type FunctionNode } from 'tslint-ng/ast';
import { returnedFunctionsOf } from '../shared/return-types.ts';

export type ExportedFunction = FunctionNode | TSESTree.TSEmptyBodyFunctionExpression;

/** The declarations and values of a variable that is declared right where it is named. */
function valuesOf(name: TSESTree.Identifier, scopes: Scopes): (TSESTree.Node | null | undefined)[] {
  const variable = scopes.of(name).set.get(name.name);
  if (!variable) return [];
  return [
    ...variable.defs.filter(({ type }) => type !== 'Parameter').map(({ node }) => node),
    ...variable.references.map(({ writeExpr }) => writeExpr),
  ];
}

/** What other modules can reach through the node. */
function partsOf(node: TSESTree.Node, scopes: Scopes): readonly (TSESTree.Node | null | undefined)[] {
  switch (node.type) {
    case 'ExportNamedDeclaration':
      return node.source ? [] : [node.declaration, ...node.specifiers.map(({ local }) => local)];
    case 'ExportDefaultDeclaration':
      return [node.declaration];
    case 'TSExportAssignment':
      return [node.expression];
    case 'Identifier':
      return valuesOf(node, scopes);
    case 'VariableDeclaration':
      return node.declarations;
    case 'VariableDeclarator':
      return [node.init];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return node.body.body;
    case 'AccessorProperty':
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
    case 'TSAbstractMethodDefinition':
      return hasModifier(node, 'private') || node.key.type === 'PrivateIdentifier' ? [] : [node.value];
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return returnedFunctionsOf(node).filter(({ parent }) => parent === node || parent.parent === node.body);
    default:
      return [];
  }
}

export function exportedFunctions(exports: readonly TSESTree.Node[], scopes: Scopes): ExportedFunction[] {
  const reached = new Set(exports);
  for (const node of reached) for (const part of partsOf(node, scopes)) if (part) reached.add(part);
  return [...reached].filter((node) => isFunction(node) || node.type === 'TSEmptyBodyFunctionExpression');
}
