import type { TSESTree } from '@typescript-eslint/types';
import { rangeOf, type Span } from '../../base/text/range.ts';
import type { Source } from '../source.ts';

/** The line, from 1, and the column, from 0, of an offset. */
export function getLineAndCharacterFor(offset: number, source: Source): TSESTree.Position {
  return source.positionAt(offset);
}

/** The reverse of `getLineAndCharacterFor`. */
export function getOffsetFor(position: TSESTree.Position, source: Source): number {
  return source.offsetAt(position);
}

/** A range, or that of a node or token, as lines and columns. */
export function getLocFor(span: Span, source: Source): TSESTree.SourceLocation {
  const [start, end] = rangeOf(span);
  return { start: source.positionAt(start), end: source.positionAt(end) };
}

/** The reverse of `getLocFor`. */
export function getRangeFor({ start, end }: TSESTree.SourceLocation, source: Source): TSESTree.Range {
  return [source.offsetAt(start), source.offsetAt(end)];
}
