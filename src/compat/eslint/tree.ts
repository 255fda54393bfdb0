import type { TSESTree } from '@typescript-eslint/types';
import { walk } from '../../syntax/ast/traversal.ts';
import type { Source } from '../../syntax/source.ts';

export type CompleteTree = TSESTree.Program & { tokens: TSESTree.Token[]; comments: TSESTree.Comment[] };

/**
 * Gives the tree what ESLint's parsers add: its tokens and comments, a shebang among them, and locations that are
 * plain data, since rules spread and change them.
 */
export function completeTree(source: Source): CompleteTree {
  const { ast, text, isTypeScript } = source;
  const tokens = [...source.tokens];
  const comments = [...source.comments];
  const shebang = /^#!(.*)/.exec(text);
  if (shebang) comments.unshift({ type: 'Shebang', value: shebang[1], range: [0, shebang[0].length] } as never);
  for (const items of [walk(ast), tokens, comments]) {
    for (const item of items) {
      const [start, end] = item.range;
      item.loc = { start: source.positionAt(start), end: source.positionAt(end) };
      // Rules that were written for ESLint's own parser may read these.
      if (!isTypeScript) Object.assign(item, { start, end });
    }
  }
  return Object.assign(ast, { tokens, comments });
}
