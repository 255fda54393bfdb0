import type { Fix, Range, TSESTree } from 'tslint-ng';

/** Where the `!` of a non-null assertion stands. */
export function exclamationRangeOf({ range: [, end] }: TSESTree.TSNonNullExpression): Range {
  return [end - 1, end];
}

export function removeExclamation(node: TSESTree.TSNonNullExpression): Fix {
  return (edit) => edit.remove(exclamationRangeOf(node));
}
