import type { TSESTree } from 'tslint-ng';
import { referencedName } from './written-types.ts';

/** `x as T` or `<T>x`. */
export type Assertion = TSESTree.TSAsExpression | TSESTree.TSTypeAssertion;

export function isConstAssertion({ typeAnnotation }: Assertion): boolean {
  return referencedName(typeAnnotation) === 'const';
}
