/** As in ESTree: lines count from 1, columns from 0. */
export interface Position {
  line: number;
  column: number;
}

export const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/u;

/** Converts between offsets and positions. The line table is built on first use. */
export class LineIndex {
  readonly #text: string;
  #starts: number[] | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  get starts(): readonly number[] {
    if (this.#starts) return this.#starts;
    const starts = [0];
    const lineBreak = new RegExp(LINE_BREAK.source, 'g');
    while (lineBreak.test(this.#text)) starts.push(lineBreak.lastIndex);
    return (this.#starts = starts);
  }

  positionAt(offset: number): Position {
    const { starts } = this;
    let low = 0;
    let high = starts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (starts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    return { line: low + 1, column: offset - starts[low]! };
  }

  /** A line past the last one gives the end of the text. */
  offsetAt({ line, column }: Position): number {
    const start = this.starts[line - 1];
    return start === undefined ? this.#text.length : start + column;
  }

  /** The text of a line without its line break. */
  lineText(line: number): string {
    return this.#text.slice(this.starts[line - 1] ?? this.#text.length, this.starts[line]).replace(LINE_BREAK, '');
  }
}
