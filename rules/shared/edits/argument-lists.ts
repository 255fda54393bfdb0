import type { Edit, Editor, Source } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';

/** Adds a last argument to a call that already has one. A trailing comma is kept. */
export function appendArgument(call: CallOrNew, text: string, edit: Editor, source: Source): Edit {
  const closing = source.lastToken(call);
  return edit.insertBefore(closing, source.tokenBefore(closing)!.value === ',' ? ` ${text},` : `, ${text}`);
}
