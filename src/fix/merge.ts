import type { TextEdit } from '../engine/message.ts';

/**
 * Picks, in order of position, the fixes that can apply together. One that overlaps or touches an earlier pick waits
 * for the next pass: two edits that meet can form text which neither rule has seen.
 */
export function disjointFixes<Item extends { fix: TextEdit }>(items: readonly Item[]): Item[] {
  let end = -1;
  return items
    .toSorted((a, b) => a.fix.range[0] - b.fix.range[0] || a.fix.range[1] - b.fix.range[1])
    .filter(({ fix: { range } }) => {
      if (range[0] <= end) return false;
      end = range[1];
      return true;
    });
}

/** The edits are in order and do not overlap. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  let result = '';
  let cursor = 0;
  for (const edit of edits) {
    result += text.slice(cursor, edit.range[0]) + edit.text;
    cursor = edit.range[1];
  }
  return result + text.slice(cursor);
}

/** Where an offset lies once the edits are applied. One inside an edit goes to the start of its text. */
export function offsetAfter(edits: readonly TextEdit[], offset: number): number {
  let shift = 0;
  for (const { range, text } of edits) {
    if (offset <= range[0]) break;
    if (offset < range[1]) return range[0] + shift;
    shift += text.length - (range[1] - range[0]);
  }
  return offset + shift;
}

/** The edits that undo the given ones. */
export function inverseOf(original: string, edits: readonly TextEdit[]): TextEdit[] {
  let shift = 0;
  return edits.map(({ range, text }) => {
    const start = range[0] + shift;
    shift += text.length - (range[1] - range[0]);
    return { range: [start, start + text.length], text: original.slice(...range) };
  });
}
