import type { TSESTree } from '@typescript-eslint/types';
import { precedenceOfOperator, type InfixOperator } from './precedence.ts';

/** An operator's text, or a token. */
type Spelling = string | TSESTree.Token;
type Spelled<Text extends string> = Text | (TSESTree.Token & { value: Text });

function textOf(spelling: Spelling): string {
  return typeof spelling === 'string' ? spelling : spelling.value;
}

/** `&&`, `||` or `??`. */
export function isLogicalOperator(operator: Spelling): operator is Spelled<TSESTree.LogicalExpression['operator']> {
  const text = textOf(operator);
  return text === '&&' || text === '||' || text === '??';
}

/** An operator of a `BinaryExpression`, so neither a logical one nor an assignment. */
export function isBinaryOperator(operator: Spelling): operator is Spelled<TSESTree.BinaryExpression['operator']> {
  const text = textOf(operator);
  return !isLogicalOperator(text) && typeof precedenceOfOperator(text as InfixOperator) === 'number';
}

/** `=`, or a compound such as `+=` and `??=`. */
export function isAssignmentOperator(
  operator: Spelling,
): operator is Spelled<TSESTree.AssignmentExpression['operator']> {
  return /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/u.test(textOf(operator));
}

export function isLogicalAssignmentOperator(text: string): text is '&&=' | '||=' | '??=' {
  return text === '&&=' || text === '||=' || text === '??=';
}

export function isEqualityOperator(text: string): text is '==' | '!=' | '===' | '!==' {
  return text === '==' || text === '!=' || text === '===' || text === '!==';
}

export function isOrderingOperator(text: string): text is '<' | '<=' | '>' | '>=' {
  return text === '<' || text === '<=' || text === '>' || text === '>=';
}

/** An equality or ordering operator, so neither `in` nor `instanceof`. */
export function isComparisonOperator(text: string): boolean {
  return isEqualityOperator(text) || isOrderingOperator(text);
}

/** Whether the node is a `UnaryExpression` with this operator. */
export function isUnary<Operator extends TSESTree.UnaryExpression['operator']>(
  node: TSESTree.Node | null | undefined,
  operator: Operator,
): node is TSESTree.UnaryExpression & { operator: Operator } {
  return node?.type === 'UnaryExpression' && node.operator === operator;
}
