// What the syntax alone says about a value, so that the checker need not be asked.
import type { TSESTree } from 'tslint-ng';
import { isUndefinedIdentifier, returnStatementsOf, type FunctionNode } from 'tslint-ng/ast';

const PLAIN_DATA: ReadonlySet<string> = new Set([
  'ArrayExpression',
  'BinaryExpression',
  'JSXElement',
  'JSXEmptyExpression',
  'JSXFragment',
  'Literal',
  'TemplateLiteral',
  'UnaryExpression',
  'UpdateExpression',
]);

const PLAIN_DATA_TYPES: ReadonlySet<string> = new Set([
  'TSArrayType',
  'TSLiteralType',
  'TSTemplateLiteralType',
  'TSTupleType',
  'TSTypeOperator',
  'TSTypePredicate',
]);

/** Whether the expression is surely a primitive, an array or markup: neither a function nor a promise. */
export function isPlainData(node: TSESTree.Node): boolean {
  return PLAIN_DATA.has(node.type) || isUndefinedIdentifier(node);
}

/** Whether the type is written as one that has neither a call signature nor a `then` method. */
export function isPlainDataType(node: TSESTree.TypeNode): boolean {
  if (node.type === 'TSUnionType') return node.types.every(isPlainDataType);
  return PLAIN_DATA_TYPES.has(node.type) || node.type.endsWith('Keyword');
}

export function mayBeFunction(node: TSESTree.Node): boolean {
  return !isPlainData(node) && node.type !== 'ObjectExpression' && node.type !== 'ClassExpression';
}

export function returnedExpressionsOf(fn: FunctionNode): TSESTree.Expression[] {
  if (fn.body.type !== 'BlockStatement') return [fn.body];
  return returnStatementsOf(fn).flatMap(({ argument }) => argument ?? []);
}
