import type { TextEdit } from '../../base/results/message.ts';
import { changesOnlyBom } from '../../base/text/bom.ts';
import type { CodeSpan } from './language.ts';

const STRING_OR_TEMPLATE = /`(?:\\.|[^\\`])*`|(["'])(?:\\.|(?!\1)[^\\])*\1/gs;

/** The edit as the markup can take it, or `undefined` if it would reach or break the markup. */
export function fitEdit(edit: TextEdit, spans: readonly CodeSpan[], text: string): TextEdit | undefined {
  if (changesOnlyBom(edit)) return edit;
  const [start, end] = edit.range;
  const span = spans.find(({ range }) => range[0] <= start && end <= range[1]);
  // The tokens of a decoded span are shorter than what is written.
  if (!span || span.decoded !== undefined) return undefined;
  const [before, after] = [text.slice(span.range[0], start), text.slice(end, span.range[1])];
  const code = (before + edit.text + after).replace(STRING_OR_TEMPLATE, (literal, quote: string | undefined) => {
    const content = literal.slice(1, -1);
    if (!quote || !span.terminator.test(quote) || /["']/.test(content)) return literal;
    const other = quote === '"' ? "'" : '"';
    return other + content + other;
  });
  if (span.terminator.test(code)) return undefined;
  return { range: edit.range, text: code.slice(before.length, code.length - after.length) };
}
