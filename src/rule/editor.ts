import { rangeOf, type Edit, type Span } from '../base/text/range.ts';

/**
 * Gives the edits of one fix, which apply together or not at all, or `undefined` where no edit fits.
 * Write line breaks as `\n`; they take the file's own line ends.
 */
export type Fix = (edit: Editor) => Edit | readonly Edit[] | undefined;

export const editor = {
  replace: (span: Span, text: string): Edit => ({ range: rangeOf(span), text }),
  remove: (span: Span): Edit => ({ range: rangeOf(span), text: '' }),
  insertBefore: (span: Span, text: string): Edit => insertAt(rangeOf(span)[0], text),
  insertAfter: (span: Span, text: string): Edit => insertAt(rangeOf(span)[1], text),
  wrap: (span: Span, before: string, after: string): Edit[] => [
    insertAt(rangeOf(span)[0], before),
    insertAt(rangeOf(span)[1], after),
  ],
};

export type Editor = typeof editor;

function insertAt(offset: number, text: string): Edit {
  return { range: [offset, offset], text };
}
