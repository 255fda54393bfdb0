import type { TextEdit } from '../base/results/message.ts';
import { firstIndexFrom, type Range } from '../base/text/range.ts';

export type OffsetMap = (offset: number) => number;

/** Edits that only touch count too: together they can form text which neither rule has seen. */
export function meet(a: TextEdit, b: TextEdit): boolean {
  return a.range[0] <= b.range[1] && b.range[0] <= a.range[1];
}

/** Picks, in order of position, the fixes that can apply together. One that meets a pick waits for the next pass. */
export function disjointFixes<Item extends { fix: TextEdit }>(items: readonly Item[]): Item[] {
  const picked: Item[] = [];
  for (const item of items.toSorted((a, b) => a.fix.range[0] - b.fix.range[0] || a.fix.range[1] - b.fix.range[1])) {
    if (picked.length === 0 || !meet(picked.at(-1)!.fix, item.fix)) picked.push(item);
  }
  return picked;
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

/** Where offsets lie once the edits are applied. One inside an edit goes to the start of its text. */
export function offsetsAfter(edits: readonly TextEdit[]): OffsetMap {
  const newRanges = rangesAfter(edits);
  return (offset) => {
    const index = firstIndexFrom(edits, offset) - 1;
    if (index === -1) return offset;
    const [oldEnd, [newStart, newEnd]] = [edits[index]!.range[1], newRanges[index]!];
    return offset < oldEnd ? newStart : newEnd + offset - oldEnd;
  };
}

/** The edits that undo the given ones. */
export function inverseOf(original: string, edits: readonly TextEdit[]): TextEdit[] {
  return rangesAfter(edits).map((range, index) => ({ range, text: original.slice(...edits[index]!.range) }));
}

/** Where the text of each edit lies once all are applied. */
function rangesAfter(edits: readonly TextEdit[]): Range[] {
  let shift = 0;
  return edits.map(({ range, text }) => {
    const start = range[0] + shift;
    shift += text.length - (range[1] - range[0]);
    return [start, start + text.length];
  });
}
