/** Start and end offsets in UTF-16 units, the BOM not counted. The end is exclusive. */
export type Range = readonly [start: number, end: number];

/** A stretch of the file: a node, a token, a comment or a bare range. */
export type Span = Range | { readonly range: Range };

export function rangeOf(span: Span): Range {
  return 'range' in span ? span.range : span;
}

/** The index of the first item that starts at or after the offset, in a list sorted by position. */
export function firstIndexFrom(items: readonly { readonly range: Range }[], offset: number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle]!.range[0] < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}

export interface Edit {
  range: Range;
  text: string;
}
