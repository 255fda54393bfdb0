// Virtual code ends in a comment that maps it to its component, so whoever has the checker's text has the map too.
import { hashOf } from '../../base/text/hash.ts';
import type { Range } from '../../base/text/range.ts';

/** What a copy of source text in the virtual code is good for. */
export const Use = { types: 1, symbols: 2, errors: 4 } as const;

/** A copy of source text. One of no length marks where generated code stands for something in the source. */
export type Segment = [generated: number, source: number, length: number, uses: number, ...ignoredErrors: number[]];

const MARK = '\n//# componentMap=';

export function withSourceMap(code: string, segments: readonly Segment[], source: string): string {
  return code + MARK + JSON.stringify([hashOf(source), segments.toSorted((a, b) => a[0] - b[0] || a[2] - b[2])]);
}

export function withoutSourceMap(virtualText: string): string {
  return virtualText.slice(0, virtualText.lastIndexOf(MARK));
}

export class SourceMap {
  readonly #digest: string;
  readonly #segments: Segment[];

  constructor(virtualText: string) {
    const json = virtualText.slice(virtualText.lastIndexOf(MARK) + MARK.length);
    [this.#digest, this.#segments] = JSON.parse(json) as [string, Segment[]];
  }

  isOf(source: string): boolean {
    return hashOf(source) === this.#digest;
  }

  /** In the order of the virtual code. */
  copiesFor(use: number): Segment[] {
    return this.#segments.filter(([, , length, uses]) => length > 0 && uses & use);
  }

  /** Where in the source a compiler error belongs. `undefined` if it is about generated code. */
  placeOfError(code: number, [start, end]: Range): Range | undefined {
    const shown = this.#segments.filter(([, , , uses, ...ignored]) => uses & Use.errors && !ignored.includes(code));
    const first = shown.findLast(([generated, , length]) => generated <= start && start <= generated + length);
    const last = shown.find(([generated, , length]) => generated <= end && end <= generated + length);
    if (!first || !last) return undefined;
    const from = first[1] + start - first[0];
    return [from, Math.max(from, last[1] + end - last[0])];
  }
}
