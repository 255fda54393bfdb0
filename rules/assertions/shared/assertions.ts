import type { TSESTree } from 'tslint-ng';

/** `x as T` or `<T>x`. */
export type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

export function isConstAssertion({ typeAnnotation: type }: Assertion): boolean {
  return type.type === 'TSTypeReference' && type.typeName.type === 'Identifier' && type.typeName.name === 'const';
}
