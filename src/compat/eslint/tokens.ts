import type { TSESTree } from '@typescript-eslint/types';
import { firstIndexFrom, type Range } from '../../base/text/range.ts';
import type { CompleteTree } from './tree.ts';

type Token = TSESTree.Token;
type Filter = (token: Token) => boolean;

interface Spanned {
  range: Range;
}

interface SearchSettings {
  includeComments?: boolean;
  filter?: Filter | null;
  skip?: number;
  count?: number;
}

/** A number stands for `skip` where one token is asked for, and for `count` where several are. */
type SearchOptions = SearchSettings | Filter | number | null | undefined;

function optionsOf(given: SearchOptions): SearchSettings {
  if (typeof given === 'number') return { skip: given, count: given };
  return typeof given === 'function' ? { filter: given } : (given ?? {});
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
  function search(range: Range, step: 1 | -1, { includeComments, filter }: SearchSettings, limit: number): Token[] {
    const items = includeComments ? all : tokens;
    const [from, to] = boundsIn(items, range);
    const found: Token[] = [];
    for (let at = step === 1 ? from : to - 1; at >= from && at < to && found.length < limit; at += step) {
      if (!filter || filter(items[at]!)) found.push(items[at]!);
    }
    return found;
  }

  function one(range: Range, step: 1 | -1, given: SearchOptions): Token | null {
    const options = optionsOf(given);
    const skip = Math.max(0, options.skip ?? 0);
    return search(range, step, options, skip + 1)[skip] ?? null;
  }

  function many(range: Range, step: 1 | -1, given: SearchOptions): Token[] {
    const options = optionsOf(given);
    const found = search(range, step, options, options.count ?? Infinity);
    return step === 1 ? found : found.reverse();
  }

  /** Here numbers ask for as many more tokens on each side. */
  function padded(range: Range, given: SearchOptions, afterCount: SearchOptions): Token[] {
    if (given && typeof given !== 'number') return many(range, 1, given);
    const [from, to] = boundsIn(tokens, range);
    return tokens.slice(Math.max(0, from - (given ?? 0)), to + Number(afterCount ?? 0));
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
    getFirstToken: (node: Spanned, given: SearchOptions) => one(node.range, 1, given),
    getLastToken: (node: Spanned, given: SearchOptions) => one(node.range, -1, given),
    getTokenBefore: (node: Spanned, given: SearchOptions) => one(before(node), -1, given),
    getTokenAfter: (node: Spanned, given: SearchOptions) => one(after(node), 1, given),
    getFirstTokenBetween: (left: Spanned, right: Spanned, given: SearchOptions) => one(between(left, right), 1, given),
    getLastTokenBetween: (left: Spanned, right: Spanned, given: SearchOptions) => one(between(left, right), -1, given),
    getTokenOrCommentBefore: (node: Spanned, skip = 0) => one(before(node), -1, { includeComments: true, skip }),
    getTokenOrCommentAfter: (node: Spanned, skip = 0) => one(after(node), 1, { includeComments: true, skip }),
    getTokenByRangeStart(offset: number, options?: SearchSettings) {
      const token = one([offset, Infinity], 1, options);
      return token?.range[0] === offset ? token : null;
    },

    getFirstTokens: (node: Spanned, given: SearchOptions) => many(node.range, 1, given),
    getLastTokens: (node: Spanned, given: SearchOptions) => many(node.range, -1, given),
    getTokensBefore: (node: Spanned, given: SearchOptions) => many(before(node), -1, given),
    getTokensAfter: (node: Spanned, given: SearchOptions) => many(after(node), 1, given),
    getFirstTokensBetween: (left: Spanned, right: Spanned, given: SearchOptions) =>
      many(between(left, right), 1, given),
    getLastTokensBetween: (left: Spanned, right: Spanned, given: SearchOptions) =>
      many(between(left, right), -1, given),
    getTokens: (node: Spanned, given: SearchOptions, afterCount: SearchOptions) =>
      padded(node.range, given, afterCount),
    getTokensBetween: (left: Spanned, right: Spanned, given: SearchOptions) =>
      padded(between(left, right), given, given),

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
