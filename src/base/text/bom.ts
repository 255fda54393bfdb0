// The BOM is no part of a text, but an edit can change it. As in ESLint, it lies in the range [-1, 0], and an edit that
// puts U+FEFF at the start adds it.
import type { Range } from './range.ts';

const BOM = '\uFEFF';

interface Edit {
  range: Range;
  text: string;
}

export function splitBom(whole: string): { text: string; hasBom: boolean } {
  const hasBom = whole.startsWith(BOM);
  return { text: hasBom ? whole.slice(1) : whole, hasBom };
}

export function withBom(text: string, hasBom: boolean): string {
  return hasBom ? BOM + text : text;
}

/** Whether the file has a BOM once the edit is applied, or `undefined` if the edit has no say in that. */
export function bomAfter({ range: [start, end], text }: Edit): boolean | undefined {
  if (start <= 0 && text.startsWith(BOM)) return true;
  return start < 0 && end >= 0 ? false : undefined;
}

/** What the edit does to the text. */
export function withoutBom(edit: Edit): Edit {
  const [start, end] = edit.range;
  return start > 0 ? edit : { range: [0, Math.max(end, 0)], text: splitBom(edit.text).text };
}

export function changesOnlyBom(edit: Edit): boolean {
  const { range, text } = withoutBom(edit);
  return bomAfter(edit) !== undefined && range[1] === 0 && text === '';
}
