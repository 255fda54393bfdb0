import type { TSESTree } from '@typescript-eslint/types';
import { firstIndexFrom, type Range } from '../../base/text/range.ts';
import type { CompleteTree } from './tree.ts';

type Token = TSESTree.Token;
type Filter = (token: Token) => boolean;

interface Spanned {
  range: Range;
}

interface CursorOptions {
  includeComments?: boolean;
  filter?: Filter | null;
  skip?: number;
  count?: number;
}

/** A number stands for `skip` where one token is asked for, and for `count` where several are. */
type Cursor = CursorOptions | Filter | number | null | undefined;

function optionsOf(cursor: Cursor): CursorOptions {
  if (typeof cursor === 'number') return { skip: cursor, count: cursor };
  return typeof cursor === 'function' ? { filter: cursor } : (cursor ?? {});
}

const before = ({ range }: Spanned): Range => [0, range[0]];
const after = ({ range }: Spanned): Range => [range[1], Infinity];
const between = (left: Spanned, right: Spanned): Range => [left.range[1], right.range[0]];
const isComment = ({ type }: Token): boolean => /^(?:Block|Line|Shebang)$/.test(type);

/** The indices from the first item that lies wholly in the range to just past the last. */
function boundsIn(items: readonly Token[], [start, end]: Range): [number, number] {
  const to = firstIndexFrom(items, end);
  return [firstIndexFrom(items, start), to > 0 && items[to - 1]!.range[1] > end ? to - 1 : to];
}

/** The token and comment methods of ESLint's `SourceCode`. */
export function tokenMethodsOf({ tokens, comments }: CompleteTree): Record<string, unknown> {
  const all = [...tokens, ...comments].sort((a, b) => a.range[0] - b.range[0]);

  /** Up to `limit` tokens of a range that pass the filter, from its start or, with a step of -1, from its end. */
  function search(range: Range, step: 1 | -1, { includeComments, filter }: CursorOptions, limit: number): Token[] {
    const items = includeComments ? all : tokens;
    const [from, to] = boundsIn(items, range);
    const found: Token[] = [];
    for (let at = step === 1 ? from : to - 1; at >= from && at < to && found.length < limit; at += step) {
      if (!filter || filter(items[at]!)) found.push(items[at]!);
    }
    return found;
  }

  function one(range: Range, step: 1 | -1, cursor: Cursor): Token | null {
    const options = optionsOf(cursor);
    const skip = Math.max(0, options.skip ?? 0);
    return search(range, step, options, skip + 1)[skip] ?? null;
  }

  function many(range: Range, step: 1 | -1, cursor: Cursor): Token[] {
    const options = optionsOf(cursor);
    const found = search(range, step, options, options.count ?? Infinity);
    return step === 1 ? found : found.reverse();
  }

  /** Here numbers ask for as many more tokens on each side. */
  function padded(range: Range, cursor: Cursor, afterCount: Cursor): Token[] {
    if (cursor && typeof cursor !== 'number') return many(range, 1, cursor);
    const [from, to] = boundsIn(tokens, range);
    return tokens.slice(Math.max(0, from - (cursor ?? 0)), to + Number(afterCount ?? 0));
  }

  function commentsBeside(range: Range, step: 1 | -1): Token[] {
    const [from, to] = boundsIn(all, range);
    const found: Token[] = [];
    for (let at = step === 1 ? from : to - 1; all[at] && isComment(all[at]!); at += step) found.push(all[at]!);
    return step === 1 ? found : found.reverse();
  }

  function isSpaceBetween(first: Spanned, second: Spanned, countsJsxText: boolean): boolean {
    const gap = first.range[1] <= second.range[0] ? between(first, second) : between(second, first);
    let [end] = gap;
    for (const { type, value, range } of all.slice(...boundsIn(all, gap))) {
      if (range[0] > end || (countsJsxText && type === 'JSXText' && /\s/.test(value))) return true;
      end = range[1];
    }
    return end < gap[1];
  }

  return {
    tokensAndComments: all,
    getFirstToken: (node: Spanned, cursor: Cursor) => one(node.range, 1, cursor),
    getLastToken: (node: Spanned, cursor: Cursor) => one(node.range, -1, cursor),
    getTokenBefore: (node: Spanned, cursor: Cursor) => one(before(node), -1, cursor),
    getTokenAfter: (node: Spanned, cursor: Cursor) => one(after(node), 1, cursor),
    getFirstTokenBetween: (left: Spanned, right: Spanned, cursor: Cursor) => one(between(left, right), 1, cursor),
    getLastTokenBetween: (left: Spanned, right: Spanned, cursor: Cursor) => one(between(left, right), -1, cursor),
    getTokenOrCommentBefore: (node: Spanned, skip = 0) => one(before(node), -1, { includeComments: true, skip }),
    getTokenOrCommentAfter: (node: Spanned, skip = 0) => one(after(node), 1, { includeComments: true, skip }),
    getTokenByRangeStart(offset: number, options?: CursorOptions) {
      const token = one([offset, Infinity], 1, options);
      return token?.range[0] === offset ? token : null;
    },

    getFirstTokens: (node: Spanned, cursor: Cursor) => many(node.range, 1, cursor),
    getLastTokens: (node: Spanned, cursor: Cursor) => many(node.range, -1, cursor),
    getTokensBefore: (node: Spanned, cursor: Cursor) => many(before(node), -1, cursor),
    getTokensAfter: (node: Spanned, cursor: Cursor) => many(after(node), 1, cursor),
    getFirstTokensBetween: (left: Spanned, right: Spanned, cursor: Cursor) => many(between(left, right), 1, cursor),
    getLastTokensBetween: (left: Spanned, right: Spanned, cursor: Cursor) => many(between(left, right), -1, cursor),
    getTokens: (node: Spanned, cursor: Cursor, afterCount: Cursor) => padded(node.range, cursor, afterCount),
    getTokensBetween: (left: Spanned, right: Spanned, cursor: Cursor) => padded(between(left, right), cursor, cursor),

    getCommentsBefore: (node: Spanned) => commentsBeside(before(node), -1),
    getCommentsAfter: (node: Spanned) => commentsBeside(after(node), 1),
    getCommentsInside: (node: Spanned) => comments.slice(...boundsIn(comments, node.range)),
    commentsExistBetween(left: Spanned, right: Spanned) {
      const [from, to] = boundsIn(comments, between(left, right));
      return from < to;
    },
    isSpaceBetween: (first: Spanned, second: Spanned) => isSpaceBetween(first, second, false),
    isSpaceBetweenTokens: (first: Spanned, second: Spanned) => isSpaceBetween(first, second, true),
  };
}
