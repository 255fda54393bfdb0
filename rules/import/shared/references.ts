import type { TSESTree, Visitors } from 'tslint-ng';
import { isStringLiteral } from 'tslint-ng/ast';

/** A place where the file names another module with a string. */
export interface ModuleReference {
  /** The statement or call. */
  node: TSESTree.Node;
  specifier: TSESTree.StringLiteral;
}

/** The module systems to look at. */
export interface ModuleSystems {
  esmodule?: boolean;
  commonjs?: boolean;
  amd?: boolean;
}

export type ImportStatement = TSESTree.ImportDeclaration | TSESTree.TSImportEqualsDeclaration;

/** AMD hands these to a module, and loads nothing for them. */
const AMD_OWN_NAMES = new Set(['require', 'exports', 'module']);

export function isImportStatement(node: TSESTree.Node): node is ImportStatement {
  return node.type === 'ImportDeclaration' || node.type === 'TSImportEqualsDeclaration';
}

/** `undefined` for an alias, as in `import log = console.log`. */
export function specifierOf(node: ImportStatement): TSESTree.StringLiteral | undefined {
  if (node.type === 'ImportDeclaration') return node.source;
  return node.moduleReference.type === 'TSExternalModuleReference' ? node.moduleReference.expression : undefined;
}

/** Whether the import gives no name to anything, and so is there for the effects of its module. */
export function isUnassigned(node: TSESTree.Node): boolean {
  return node.type === 'ImportDeclaration' && node.specifiers.length === 0;
}

export function isCallOf(node: TSESTree.Node, name: string): node is TSESTree.CallExpression {
  return node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === name;
}

/** The string in `require('name')`. */
export function requiredSpecifierOf(node: TSESTree.Node): TSESTree.StringLiteral | undefined {
  if (!isCallOf(node, 'require') || node.arguments.length !== 1) return undefined;
  const [argument] = node.arguments;
  return isStringLiteral(argument) ? argument : undefined;
}

/** The list in `define([…], factory)` or `require([…], callback)`. */
export function amdDependenciesOf(node: TSESTree.CallExpression): TSESTree.ArrayExpression | undefined {
  const [list] = node.arguments;
  if (node.arguments.length !== 2 || list?.type !== 'ArrayExpression') return undefined;
  return isCallOf(node, 'define') || isCallOf(node, 'require') ? list : undefined;
}

/** Listeners that call `listener` for each import, re-export, `import()` and `require()`. */
export function onModuleReference(
  listener: (reference: ModuleReference) => void,
  { esmodule = true, commonjs = true, amd = false }: ModuleSystems = {},
): Visitors {
  const offer = (node: TSESTree.Node, specifier: TSESTree.Node | null | undefined): void => {
    if (isStringLiteral(specifier)) listener({ node, specifier });
  };
  const onSource = (node: TSESTree.Node & { source: TSESTree.Node | null }): void => {
    if (esmodule) offer(node, node.source);
  };
  return {
    ImportDeclaration: onSource,
    ImportExpression: onSource,
    ExportAllDeclaration: onSource,
    ExportNamedDeclaration: onSource,
    TSImportEqualsDeclaration(node) {
      if (commonjs) offer(node, specifierOf(node));
    },
    CallExpression(node) {
      if (commonjs) offer(node, requiredSpecifierOf(node));
      if (!amd) return;
      for (const item of amdDependenciesOf(node)?.elements ?? []) {
        if (isStringLiteral(item) && !AMD_OWN_NAMES.has(item.value)) offer(node, item);
      }
    },
  };
}
