import type { TSESTree } from '@typescript-eslint/types';
import type { LineIndex, Position } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';

const withPlainLocations = new WeakSet<LineIndex>();

/**
 * Turns each `loc` of a file into plain data, those of later tokens and comments too. Other people's rules spread,
 * compare and change locations, and must always find the same shape. Only the built-in rules ever see a lazy one.
 */
export function makeLocationsPlain(nodes: readonly TSESTree.Node[], lines: LineIndex): void {
  withPlainLocations.add(lines);
  for (const node of nodes) node.loc = plainLocation(node.range, lines);
}

/** For a token or a comment. */
export function locationOf(range: Range, lines: LineIndex): TSESTree.SourceLocation {
  return withPlainLocations.has(lines) ? plainLocation(range, lines) : new LazyLocation(range, lines);
}

function plainLocation(range: Range, lines: LineIndex): TSESTree.SourceLocation {
  return { start: lines.positionAt(range[0]), end: lines.positionAt(range[1]) };
}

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
