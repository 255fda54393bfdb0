import type { Range, Source, Suggestion } from 'tslint-ng';

function insideOf([start, end]: Range): Range {
  return [start + 1, end - 1];
}

/** Whether the braces hold neither code nor a comment. */
export function isBlank(braces: Range, source: Source): boolean {
  return source.textOf(insideOf(braces)).trim() === '';
}

export function suggestComment(braces: Range): Suggestion<'addComment'> {
  return { messageId: 'addComment', fix: (edit) => edit.replace(insideOf(braces), ' /* empty */ ') };
}
