import type { TSESTree } from '@typescript-eslint/types';
import { precedenceOfOperator, type InfixOperator } from './precedence.ts';

export function isLogicalOperator(text: string): text is TSESTree.LogicalExpression['operator'] {
  return text === '&&' || text === '||' || text === '??';
}

/** An operator of a `BinaryExpression`, so neither a logical one nor an assignment. */
export function isBinaryOperator(text: string): text is TSESTree.BinaryExpression['operator'] {
  return !isLogicalOperator(text) && typeof precedenceOfOperator(text as InfixOperator) === 'number';
}

export function isAssignmentOperator(text: string): text is TSESTree.AssignmentExpression['operator'] {
  return /^(?:[-+*/%&|^]|\*\*|<<|>>>?|&&|\|\||\?\?)?=$/u.test(text);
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

export function isComparisonOperator(text: string): boolean {
  return isEqualityOperator(text) || isOrderingOperator(text);
}

export function isUnary<Operator extends TSESTree.UnaryExpression['operator']>(
  node: TSESTree.Node | null | undefined,
  operator: Operator,
): node is TSESTree.UnaryExpression & { operator: Operator } {
  return node?.type === 'UnaryExpression' && node.operator === operator;
}
