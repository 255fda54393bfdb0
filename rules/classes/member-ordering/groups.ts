import { getDecorators, hasModifier, isFunction } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';
import type { Member } from '../shared/members.ts';

/** Groups in the order that they must have. Those in an inner list share one place. */
export type GroupOrder = readonly (string | readonly string[])[];

/** The words that can stand before a kind of class member, in their default order. */
const QUALIFIERS = [
  ...['public', 'protected', 'private', '#private'].map((access) => `${access}-static`),
  ...['public', 'protected', 'private'].map((access) => `${access}-decorated`),
  ...['public', 'protected', 'private', '#private'].map((access) => `${access}-instance`),
  ...['public', 'protected'].map((access) => `${access}-abstract`),
  ...['public', 'protected', 'private', '#private', 'static', 'instance', 'abstract', 'decorated'],
];

function groupsFor(kind: string): string[] {
  return [...QUALIFIERS.map((qualifier) => `${qualifier}-${kind}`), kind];
}

export const DEFAULT_ORDER: readonly string[] = [
  'signature',
  'call-signature',
  ...groupsFor('field'),
  'static-initialization',
  'public-constructor',
  'protected-constructor',
  'private-constructor',
  'constructor',
  ...['accessor', 'get', 'set', 'method'].flatMap(groupsFor),
];

export const TYPE_GROUPS = ['readonly-signature', 'signature', 'readonly-field', 'field', 'method', 'constructor'];
export const ALL_GROUPS = [
  ...new Set([
    ...DEFAULT_ORDER,
    'readonly-signature',
    ...['readonly-field', 'static-initialization'].flatMap(groupsFor),
  ]),
];

/** The kinds that a member is of, the more specific first. None for an overload, which goes with its implementation. */
function kindsOf(member: Member): string[] {
  const withReadonly = (kind: string): string[] =>
    hasModifier(member, 'readonly') ? [`readonly-${kind}`, kind] : [kind];
  switch (member.type) {
    case 'MethodDefinition':
      return member.value.body ? [member.kind] : [];
    case 'TSAbstractMethodDefinition':
    case 'TSMethodSignature':
      return [member.kind];
    case 'PropertyDefinition':
      return isFunction(member.value) ? ['method'] : withReadonly('field');
    case 'TSAbstractPropertyDefinition':
    case 'TSPropertySignature':
      return withReadonly('field');
    case 'AccessorProperty':
    case 'TSAbstractAccessorProperty':
      return ['accessor'];
    case 'TSIndexSignature':
      return withReadonly('signature');
    case 'TSCallSignatureDeclaration':
      return ['call-signature'];
    case 'TSConstructSignatureDeclaration':
      return ['constructor'];
    default:
      return ['static-initialization'];
  }
}

/** Sets of qualifiers that fit the member, the most specific first. */
function qualifiersOf(member: Member): string[][] {
  if (member.parent.type !== 'ClassBody' || !('key' in member)) return [];
  const access = member.key.type === 'PrivateIdentifier' ? '#private' : (member.accessibility ?? 'public');
  const scope = member.static ? 'static' : hasModifier(member, 'abstract') ? 'abstract' : 'instance';
  const traits = getDecorators(member).length > 0 ? ['decorated', scope] : [scope];
  return [...traits.map((trait) => [`${access}-${trait}`, trait]), [access]];
}

/** The groups that a member belongs to, the most specific first. */
function groupsOf(member: Member): string[] {
  const kinds = kindsOf(member);
  const qualified = qualifiersOf(member).flatMap((qualifiers) =>
    kinds.flatMap((kind) => qualifiers.map((qualifier) => `${qualifier}-${kind}`)),
  );
  return [...qualified, ...kinds];
}

export interface Place {
  /** The position in the order. */
  rank: number;
  group: string;
}

const placesByOrder = new WeakMap<GroupOrder, ReadonlyMap<string, Place>>();

/** `undefined` for a member that none of the order's groups holds. */
export function placeOf(member: Member, order: GroupOrder): Place | undefined {
  const places = getOrCreate(placesByOrder, order, () => {
    const entries = order.flatMap((groups, rank) => [groups].flat().map((group) => [group, { rank, group }] as const));
    return new Map(entries.reverse());
  });
  return places.get(groupsOf(member).find((group) => places.has(group)) ?? '');
}
