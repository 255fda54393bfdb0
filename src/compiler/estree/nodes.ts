// What all the converters are built from.
import type { AST_NODE_TYPES, TSESTree } from '@typescript-eslint/types';
import type { LineIndex } from '../../base/text/lines.ts';
import { LazyLocation } from '../../syntax/parse/location.ts';
import type { SyntaxKind } from '../protocol/kinds.ts';
import { TABLE_INDEX } from '../protocol/node-table.ts';
import { capacityOf, child, endOf, first, kindNumberOf, next, startOf, type Slot } from '../protocol/table-reader.ts';

export interface Fields {
  type: `${AST_NODE_TYPES}`;
  [property: string]: unknown;
}

/** An ESTree node. Its `parent` is set once the tree is whole. */
export interface Node extends Fields {
  range: TSESTree.Range;
  [TABLE_INDEX]: number;
}

/** Makes the ESTree node for the node at an index of the table. */
export type Converter = (at: number) => Node;
export type Converters = Partial<Record<SyntaxKind, Converter>>;

/** The code is wrong or too odd to be sure of. The classic parser takes the file, and words the error if it is one. */
export class Declined extends Error {}

export function decline(): never {
  throw new Declined();
}

export function declineIf(isDoubtful: boolean): void {
  if (isDoubtful) decline();
}

// Conversion is synchronous, so one set of variables serves.
let converters: readonly (Converter | undefined)[] = [];
let lines: LineIndex | undefined;

export function converting(byKind: typeof converters, itsLines: LineIndex, work: () => Node): Node {
  [converters, lines] = [byKind, itsLines];
  try {
    return work();
  } finally {
    lines = undefined;
  }
}

/** Completes a node. `at` is what the checker is asked about in its place, or 0. */
export function node(at: number, fields: Fields, start: number = startOf(at), end: number = endOf(at)): Node {
  const made = fields as Node;
  made.range = [start, end];
  made['loc'] = locationOf(made.range);
  made['parent'] = undefined;
  made[TABLE_INDEX] = at;
  return made;
}

export function locationOf(range: TSESTree.Range): LazyLocation {
  return new LazyLocation(range, lines!);
}

/** Adds a property that typescript-estree has deprecated, and hides from walks. */
export function withDeprecated(owner: Node, property: string, value: unknown): Node {
  return Object.defineProperty(owner, property, { value, writable: true, configurable: true });
}

export function convert(at: number): Node {
  return (converters[kindNumberOf(at)] ?? decline)(at);
}

export function required(at: number, slot: Slot): Node {
  return convert(child(at, slot));
}

export function optional(at: number, slot: Slot): Node | undefined {
  const found = child(at, slot);
  return found === 0 ? undefined : convert(found);
}

export function nullable(at: number, slot: Slot): Node | null {
  return optional(at, slot) ?? null;
}

export function all(at: number, slot: Slot): Node[] {
  return each(child(at, slot), convert);
}

export function each<Item>(list: number, convertItem: (at: number) => Item): Item[] {
  let item = first(list);
  if (item === 0) return [];
  // An array that grows by itself starts with room for 17, and most lists have one or two items.
  const items = new Array<Item>(capacityOf(list));
  let count = 0;
  for (; item !== 0; item = next(item)) items[count++] = convertItem(item);
  if (count < items.length) items.length = count;
  return items;
}

/** For a kind that has nothing but its type. */
export function bare(type: Fields['type']): Converter {
  return (at) => node(at, { type });
}
