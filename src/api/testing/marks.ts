// Reports marked in the code, as in `[|delete list[0]|]`. Marks may nest.
import type { Range } from '../../base/text/range.ts';

/** Takes the marks out. `undefined` if there are none, or one is left open. The ranges are in the order of opening. */
export function readMarks(marked: string): { code: string; ranges: Range[] } | undefined {
  const ranges: [number, number][] = [];
  const open: [number, number][] = [];
  let removed = 0;
  const code = marked.replace(/\[\||\|\]/g, (mark: string, offset: number) => {
    const position = offset - removed;
    if (mark === '[|') open.push(ranges[ranges.push([position, position]) - 1]!);
    else if (open.length > 0) open.pop()![1] = position;
    else return mark;
    removed += mark.length;
    return '';
  });
  return ranges.length > 0 && open.length === 0 ? { code, ranges } : undefined;
}

export function withMarks(code: string, ranges: readonly Range[]): string {
  const marks = ranges.flatMap(([start, end]) =>
    start === end
      ? [{ at: start, order: 1, text: '[||]' }]
      : [
          { at: start, order: 2, text: '[|' },
          { at: end, order: 0, text: '|]' },
        ],
  );
  return marks
    .sort((a, b) => b.at - a.at || b.order - a.order)
    .reduce((text, mark) => text.slice(0, mark.at) + mark.text + text.slice(mark.at), code);
}
