import type { Source } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import type { Member } from '../shared/members.ts';
import { naturalKey } from '../../shared/text/natural-order.ts';

export const NAME_ORDERS = [
  'alphabetically',
  'alphabetically-case-insensitive',
  'natural',
  'natural-case-insensitive',
] as const;
export type NameOrder = (typeof NAME_ORDERS)[number];

/** The name that a member is sorted by. */
export function sortNameOf(member: Member, source: Source): string {
  switch (member.type) {
    case 'StaticBlock':
      return 'static block';
    case 'TSCallSignatureDeclaration':
      return 'call';
    case 'TSConstructSignatureDeclaration':
      return 'new';
    case 'TSIndexSignature':
      return member.parameters.find((parameter) => parameter.type === 'Identifier')?.name ?? '';
    default:
      return getPropertyName(member) ?? source.textOf(member.key);
  }
}

export function sortsBefore(name: string, other: string, order: NameOrder): boolean {
  const [a, b] = order.endsWith('-case-insensitive') ? [name.toLowerCase(), other.toLowerCase()] : [name, other];
  return order.startsWith('natural') ? naturalKey(a) < naturalKey(b) : a < b;
}
