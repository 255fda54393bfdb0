import type { Fix, Range, TSESTree } from 'tslint-ng';

/** Where the `!` of a non-null assertion stands. */
export function markOf({ range: [, end] }: TSESTree.TSNonNullExpression): Range {
  return [end - 1, end];
}

export function removeMark(node: TSESTree.TSNonNullExpression): Fix {
  return (edit) => edit.remove(markOf(node));
}
