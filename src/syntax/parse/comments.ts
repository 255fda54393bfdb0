import type { TSESTree } from '@typescript-eslint/types';
import { locationOf } from './location.ts';
import type { ParsedFile } from './parsed-file.ts';
import { endOfBlockComment, endOfLine } from './trivia.ts';

/** Finds comments without tokenizing: outside literals, `//` and `/*` can start nothing else. A shebang is none. */
export function findComments({ concrete: { code: text }, opaqueRanges, lines }: ParsedFile): TSESTree.Comment[] {
  const opaque = opaqueRanges.toSorted((a, b) => a[0] - b[0]);
  const comments: TSESTree.Comment[] = [];
  let nextOpaque = 0;
  let start = text.indexOf('/', text.startsWith('#!') ? endOfLine(text, 0) : 0);
  while (start !== -1) {
    while (nextOpaque < opaque.length && opaque[nextOpaque]![1] <= start) nextOpaque++;
    const literal = opaque[nextOpaque];
    const marker = text[start + 1];
    let end = start + 1;
    if (literal && literal[0] <= start) {
      end = literal[1];
    } else if (marker === '/' || marker === '*') {
      const isBlock = marker === '*';
      end = isBlock ? endOfBlockComment(text, start) : endOfLine(text, start);
      const range: TSESTree.Range = [start, end];
      const value = text.slice(start + 2, isBlock ? end - 2 : end);
      const loc = locationOf(range, lines);
      comments.push({ type: isBlock ? 'Block' : 'Line', value, range, loc } as TSESTree.Comment);
    }
    start = text.indexOf('/', Math.max(end, start + 1));
  }
  return comments;
}
