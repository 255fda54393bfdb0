import type { LineIndex, Position } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';

/** A `loc` that is worked out from the range when read, since few ever are. */
export class LazyLocation {
  declare private readonly range: Range;
  declare private readonly lines: LineIndex;

  constructor(range: Range, lines: LineIndex) {
    this.range = range;
    this.lines = lines;
  }

  get start(): Position {
    return this.lines.positionAt(this.range[0]);
  }

  set start(_position: Position) {
    // The converter assigns a position only after moving the range to it.
  }

  get end(): Position {
    return this.lines.positionAt(this.range[1]);
  }

  set end(_position: Position) {
    // As for `start`.
  }

  toJSON(): { start: Position; end: Position } {
    return { start: this.start, end: this.end };
  }
}
