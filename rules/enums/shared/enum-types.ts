import { perType, SymbolFlags, TypeFlags, type Type, type Types } from 'tslint-ng';

/** The enum that a member belongs to. An enum with one member is that member's type too. */
async function enumOf(member: Type, types: Types): Promise<Type> {
  const symbol = await types.symbolOf(member);
  const owner = symbol?.is(SymbolFlags.EnumMember) ? await types.ownerOf(symbol) : undefined;
  return owner ? types.declaredBy(owner) : member;
}

/** The enums that a type, or the members of a union, belong to. */
export const enumsIn = perType(async (type, types): Promise<readonly Type[]> => {
  const members = (await types.unionMembers(type)).filter((member) => member.is(TypeFlags.EnumLike));
  return [...new Set(await Promise.all(members.map((member) => enumOf(member, types))))];
});

/** `TypeFlags.NumberLike` or `.StringLike`, or both: the kinds of value that the enum members in a type have. */
export async function enumValueKindsIn(type: Type, types: Types): Promise<number[]> {
  const members = (await types.unionMembers(type)).filter((member) => member.is(TypeFlags.EnumLike));
  const kindOf = (member: Type): number =>
    member.is(TypeFlags.StringLiteral) ? TypeFlags.StringLike : TypeFlags.NumberLike;
  return [...new Set(members.map(kindOf))];
}

/** Whether the type has the flags, looking into an intersection such as a branded `string & { brand: 'id' }`. */
export async function isOfKind(type: Type, flags: number, types: Types): Promise<boolean> {
  return (await types.intersectionMembers(type)).some((part) => part.is(flags));
}
