import type { NodeOf, Range, Source, TSESTree } from 'tslint-ng';

const SPACE_TO_LINE_END = /[ \t]*(\r?\n|$)?/y;

/** What to remove with a statement or comment: its whole line if it stands alone there, or else the space beside it. */
export function rangeWithLine({ range: [start, end] }: TSESTree.Node | TSESTree.Comment, { text }: Source): Range {
  let from = start;
  while (text[from - 1] === ' ' || text[from - 1] === '\t') from--;
  if (from > 0 && text[from - 1] !== '\n') return [from, end];
  SPACE_TO_LINE_END.lastIndex = end;
  const [after, lineEnd] = SPACE_TO_LINE_END.exec(text)!;
  return [lineEnd === undefined ? start : from, end + after.length];
}

/** A computed key or property, with its brackets. */
export function rangeWithBrackets(key: TSESTree.Node, source: Source): Range {
  return [source.tokenBefore(key, '[').range[0], source.tokenAfter(key, ']').range[1]];
}

/** From a loop's `for` to the `)` before its body. */
export function loopHeadRange(
  loop: NodeOf<'ForInStatement' | 'ForOfStatement' | 'ForStatement'>,
  source: Source,
): Range {
  return [loop.range[0], source.tokenBefore(loop.body, ')').range[1]];
}
