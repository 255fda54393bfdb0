import type { TSESTree } from '@typescript-eslint/types';
import type { Range } from '../../base/text/range.ts';
import { walk } from '../../syntax/ast/traversal.ts';
import type { Source } from '../../syntax/source.ts';

export type CompleteTree = TSESTree.Program & { tokens: TSESTree.Token[]; comments: TSESTree.Comment[] };

/** Gives the tree what ESLint's parsers add: its tokens and comments, a shebang among them. */
export function completeTree(source: Source): CompleteTree {
  const { ast, text, isTypeScript } = source;
  const tokens = source.scriptRanges?.flatMap((range) => tokensOfScript(range, source)) ?? [...source.tokens];
  const comments = source.comments.filter((comment) => !source.isInTemplate(comment));
  const shebang = /^#!(.*)/.exec(text);
  if (shebang) {
    const loc = { start: source.positionAt(0), end: source.positionAt(shebang[0].length) };
    comments.unshift({ type: 'Shebang', value: shebang[1], range: [0, shebang[0].length], loc } as never);
  }
  // Rules that were written for ESLint's own parser may read these.
  for (const items of isTypeScript ? [] : [walk(ast), tokens, comments]) {
    for (const item of items as Iterable<{ range: Range; start?: number; end?: number }>)
      [item.start, item.end] = item.range;
  }
  return Object.assign(ast, { tokens, comments });
}

/** ESLint's parsers for components keep the template's tokens apart, and give each tag of a script as one token. */
function tokensOfScript([start, end]: Range, source: Source): TSESTree.Token[] {
  const tag = (value: string, range: Range): TSESTree.Token => {
    const loc = { start: source.positionAt(range[0]), end: source.positionAt(range[1]) };
    return { type: 'Punctuator', value, range, loc } as TSESTree.Token;
  };
  const { text } = source;
  return [
    tag('<script>', [Math.max(0, text.lastIndexOf('<script', start - 1)), start]),
    ...source.tokensOf([start, end]),
    tag('</script>', [end, text.indexOf('>', end) + 1 || end]),
  ];
}
