import type { Edit, Editor, Source } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';

/** For a call that has arguments. A trailing comma stays one. */
export function appendArgument(call: CallOrNew, text: string, edit: Editor, source: Source): Edit {
  const closing = source.lastToken(call);
  return edit.insertBefore(closing, source.tokenBefore(closing)!.value === ',' ? ` ${text},` : `, ${text}`);
}
