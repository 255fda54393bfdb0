import type { Range, Source, TSESTree } from 'tslint-ng';

/** The statement with the comments that lie wholly on its first or last line. */
export function rangeWithComments(node: TSESTree.Node, source: Source): Range {
  const isOn = (line: number) => (comment: TSESTree.Comment) =>
    comment.loc.start.line === line && comment.loc.end.line === line;
  const first = source.commentsBefore(node).find(isOn(node.loc.start.line)) ?? node;
  const last = source.commentsAfter(node).findLast(isOn(node.loc.end.line)) ?? node;
  return [first.range[0], last.range[1]];
}

/** Whether a comment touches the statement: on its lines, or on the line above. It may be meant for a tool. */
export function hasAttachedComment(node: TSESTree.Node, source: Source): boolean {
  return (
    source.commentsBefore(node).some((comment) => comment.loc.end.line >= node.loc.start.line - 1) ||
    source.commentsAfter(node).some((comment) => comment.loc.start.line === node.loc.end.line)
  );
}
