import type { TSESTree } from '@typescript-eslint/types';
import { TABLE_INDEX } from '../protocol/node-table.ts';
import { child, endOf, kindOf, Slot, startOf, text, textOf, valueOf } from '../protocol/table-reader.ts';
import { convert, declineIf, locationOf, node, required, type Converters, type Node } from './nodes.ts';

export function identifier(at: number): Node {
  const start = startOf(at);
  const end = endOf(at);
  // The parser makes up an empty name after `throw` and a line break, and leaves the error to the checker.
  declineIf(start >= end);
  const written = text.slice(start, end);
  return named(at, written.includes('\\') ? valueOf(at) : written, [start, end]);
}

/** Two nodes in five are identifiers, so theirs is made whole in one step, and not by `node`. */
export function named(at: number, name: string, range: TSESTree.Range): Node {
  return {
    type: 'Identifier',
    decorators: [],
    name,
    optional: false,
    typeAnnotation: undefined,
    range,
    loc: locationOf(range),
    parent: undefined,
    [TABLE_INDEX]: at,
  };
}

/** For the name of a member or the right side of a dot, the only places where `#name` may stand by itself. */
export function memberName(at: number): Node {
  if (kindOf(at) !== 'PrivateIdentifier') return convert(at);
  const written = textOf(at);
  return node(at, { type: 'PrivateIdentifier', name: (written.includes('\\') ? valueOf(at) : written).slice(1) });
}

export function isComputed(member: number, slot: Slot = Slot.name): boolean {
  return kindOf(child(member, slot)) === 'ComputedPropertyName';
}

export function qualifiedName(at: number, left: Node): Node {
  declineIf(kindOf(child(at, Slot.right)) !== 'Identifier');
  return node(at, { type: 'TSQualifiedName', left, right: required(at, Slot.right) });
}

export const NAMES: Converters = {
  Identifier: identifier,
  ComputedPropertyName: (at) => required(at, Slot.expression),
  QualifiedName: (at) => qualifiedName(at, required(at, Slot.left)),
};
