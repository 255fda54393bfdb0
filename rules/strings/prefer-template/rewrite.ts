import type { Range, Source, TSESTree } from 'tslint-ng';
import { isStringSyntax } from '../../shared/syntax/additions.ts';
import { escapeForTemplate } from '../shared/template-text.ts';

function textInTemplate(node: TSESTree.StringLiteral | TSESTree.TemplateLiteral, source: Source): string {
  const written = source.textOf(node);
  const raw = written.slice(1, -1);
  if (node.type === 'TemplateLiteral') return raw;
  return escapeForTemplate(
    raw.replace(/\\([^])/g, (escape, escaped) => (escaped === written[0] ? written[0]! : escape)),
  );
}

function commentsText(gap: Range, source: Source): string {
  const comments = source.commentsIn(gap);
  return comments.map((comment) => ` ${source.textOf(comment)}${comment.type === 'Line' ? '\n' : ' '}`).join('');
}

function withoutParentheses(gap: Range, source: Source): string {
  let text = '';
  let [from] = gap;
  for (const { value, range } of source.tokensOf(gap)) {
    if (value === '+') continue;
    text += source.textOf([from, range[0]]);
    from = range[1];
  }
  return text + source.textOf([from, gap[1]]);
}

/** Two strings side by side stay two templates joined by `+`, which keeps a long text split over its lines. */
export function templateOf(pieces: readonly TSESTree.Node[], source: Source): string {
  const gapAfter = (at: number): Range => [pieces[at]!.range[1], pieces[at + 1]!.range[0]];
  const texts = pieces.map((piece, at) => {
    const previous = pieces[at - 1];
    const followsString = previous !== undefined && isStringSyntax(previous);
    if (isStringSyntax(piece)) {
      const joint = followsString ? `\`${withoutParentheses(gapAfter(at - 1), source)}\`` : '';
      return joint + textInTemplate(piece, source);
    }
    const before = followsString ? commentsText(gapAfter(at - 1), source) : '';
    const after = at + 1 < pieces.length ? commentsText(gapAfter(at), source) : '';
    return `\${${before}${source.textOf(piece)}${after}}`;
  });
  return `\`${texts.join('')}\``;
}
