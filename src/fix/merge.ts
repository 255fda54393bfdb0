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
