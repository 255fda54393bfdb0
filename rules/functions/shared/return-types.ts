import { option, type TSESTree } from 'tslint-ng';
import { findAncestor, isFunction, isTypeAssertion, returnStatementsOf } from 'tslint-ng/ast';
import type { FunctionNode, FunctionOrSignature } from 'tslint-ng/ast';
import { isConstAssertion } from '../../shared/syntax/assertions.ts';

/** The options that the rules about explicit return types have in common. */
export const returnTypeKeys = {
  allowDirectConstAssertionInArrowFunctions: option
    .boolean()
    .default(true)
    .describe('Allow an arrow function whose body is an `as const`. Needs `allowTypedFunctionExpressions`.'),
  allowedNames: option.list(option.string()).default([]).describe('Names of functions and methods not to check.'),
  allowHigherOrderFunctions: option
    .boolean()
    .default(true)
    .describe('Allow a function that only returns functions written in place.'),
  allowTypedFunctionExpressions: option
    .boolean()
    .default(true)
    .describe('Allow a function expression that gets its type from its place, such as a callback.'),
};

export function lacksReturnType({ returnType, parent }: FunctionOrSignature): boolean {
  return !returnType && !('kind' in parent && (parent.kind === 'set' || parent.kind === 'constructor'));
}

/** Whether the node, or an object literal around it, stands where a type is given. */
function isInTypedPlace(node: TSESTree.Node): boolean {
  const parent = node.parent!;
  switch (parent.type) {
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return parent.typeAnnotation !== undefined;
    case 'AssignmentPattern':
      return parent.left.typeAnnotation !== undefined;
    case 'VariableDeclarator':
      return parent.id.typeAnnotation !== undefined;
    case 'CallExpression':
      return parent.callee !== node;
    case 'JSXExpressionContainer':
    case 'JSXSpreadAttribute':
      return true;
    case 'Property':
      return parent.parent.type === 'ObjectExpression' && isInTypedPlace(parent.parent);
    default:
      return isTypeAssertion(parent);
  }
}

export function isTypedExpression(node: FunctionNode): boolean {
  return node.parent.type === 'NewExpression' || isInTypedPlace(node);
}

function isConciseArrow(node: TSESTree.Node): boolean {
  return node.type === 'ArrowFunctionExpression' && node.body.type !== 'BlockStatement';
}

/** Whether a returned function, or a concise arrow function in an object, is covered by an annotation further out. */
export function inheritsType(node: FunctionNode): boolean {
  const { parent } = node;
  if (parent.type !== 'ReturnStatement' && !isConciseArrow(parent.type === 'Property' ? node : parent)) return false;
  const outer = findAncestor(node, (ancestor) =>
    isFunction(ancestor)
      ? ancestor.returnType !== undefined
      : /^(?:ExpressionStatement|PropertyDefinition|VariableDeclarator)$/u.test(ancestor.type),
  );
  if (outer?.type === 'VariableDeclarator') return outer.id.typeAnnotation !== undefined;
  return outer?.type === 'PropertyDefinition' ? outer.typeAnnotation !== undefined : isFunction(outer);
}

/** What the function returns, if that is a function written in place every time. */
export function returnedFunctionsOf(node: FunctionNode): FunctionNode[] {
  const values: (TSESTree.Node | null)[] = isConciseArrow(node)
    ? [node.body]
    : returnStatementsOf(node).map(({ argument }) => argument);
  return values.every(isFunction) ? values : [];
}

export function returnsConstAssertion({ body }: FunctionNode): boolean {
  let value = body;
  while (value.type === 'TSSatisfiesExpression') value = value.expression;
  return isTypeAssertion(value) && isConstAssertion(value);
}
