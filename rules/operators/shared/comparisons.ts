import { isEqualityOperator } from 'tslint-ng/ast';

export function isOrderingOperator(text: string): text is '<' | '<=' | '>' | '>=' {
  return text === '<' || text === '<=' || text === '>' || text === '>=';
}

export function isComparisonOperator(text: string): boolean {
  return isEqualityOperator(text) || isOrderingOperator(text);
}
