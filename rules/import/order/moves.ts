import type { Edit, Range, Source, TSESTree } from 'tslint-ng';
import { rangeWithComments } from '../shared/statement-lines.ts';

const REST_OF_LINE = /[ \t]*(?:\r?\n)?/y;

/** The statement with its indentation, the comments on its lines and its line break. */
export function linesOf(statement: TSESTree.Node, source: Source): Range {
  let [start, end] = rangeWithComments(statement, source);
  while (source.text[start - 1] === ' ' || source.text[start - 1] === '\t') start--;
  REST_OF_LINE.lastIndex = end;
  end += REST_OF_LINE.exec(source.text)![0].length;
  return [start, end];
}

/** Whether a comment has the line above to itself. It stays in a move, and would then be about another statement. */
export function hasHeading(statement: TSESTree.Node, source: Source): boolean {
  const previousLine = source.tokenBefore(statement)?.loc.end.line;
  return source
    .commentsBefore(statement)
    .some(({ loc }) => loc.end.line === statement.loc.start.line - 1 && loc.start.line !== previousLine);
}

/** Moves a statement to the far side of another. */
export function moveStatement(moved: TSESTree.Node, other: TSESTree.Node, source: Source): Edit {
  const [own, others] = [linesOf(moved, source), linesOf(other, source)];
  const isUpward = own[0] > others[0];
  const range: Range = isUpward ? [others[0], own[1]] : [own[0], others[1]];
  const cut = isUpward ? own[0] : own[1];
  const [head, tail] = [source.textOf([range[0], cut]), source.textOf([cut, range[1]])];
  const text = tail.endsWith('\n') ? tail + head : `${tail}\n${head}`;
  return { range, text };
}

/** Moves a name in braces to the far side of another. */
export function moveName(
  moved: TSESTree.Node,
  other: TSESTree.Node,
  list: readonly TSESTree.Node[],
  source: Source,
): Edit[] | undefined {
  // A comment at the end of a line may be about the name before it or the one after it.
  if (source.commentsIn(moved.parent!).some(({ type }) => type === 'Line')) return undefined;
  const [from, to] = [list.indexOf(moved), list.indexOf(other)];
  const slots = list.map((node): Range => [
    (source.commentsBefore(node)[0] ?? node).range[0],
    (source.commentsAfter(node).at(-1) ?? node).range[1],
  ]);
  const reordered = slots.toSpliced(from, 1).toSpliced(to, 0, slots[from]!);
  return slots.flatMap((range, index) =>
    range === reordered[index] ? [] : { range, text: source.textOf(reordered[index]!) },
  );
}
