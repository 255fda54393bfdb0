import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';

/** What a condition holds. `truthyString` and `truthyNumber` are nullable too, but have no other falsy value. */
export type Kind =
  | 'boolean'
  | 'any'
  | 'enum'
  | 'mixed'
  | 'nullish'
  | 'number'
  | 'object'
  | 'string'
  | 'nullableBoolean'
  | 'nullableEnum'
  | 'nullableNumber'
  | 'nullableObject'
  | 'nullableString'
  | 'truthyNumber'
  | 'truthyString';

const FAMILIES = [
  ['any', TypeFlags.AnyOrUnknown | TypeFlags.TypeParameter],
  ['enum', TypeFlags.EnumLike],
  ['boolean', TypeFlags.BooleanLike],
  ['string', TypeFlags.StringLike],
  ['number', TypeFlags.NumberLike | TypeFlags.BigIntLike],
] as const;

const NULLABLE_KINDS = {
  any: 'mixed',
  boolean: 'nullableBoolean',
  enum: 'nullableEnum',
  number: 'nullableNumber',
  object: 'nullableObject',
  string: 'nullableString',
} as const;

const TRUTHY_KINDS: Partial<Record<Kind, Kind>> = {
  boolean: 'boolean',
  number: 'truthyNumber',
  string: 'truthyString',
};

export const kindOf = perType((type, types) => kindOfAll([type], types));

/** The kind of the union of several types. */
export async function kindOfAll(given: readonly Type[], types: Types): Promise<Kind> {
  const members = (await Promise.all(given.map((type) => types.unionMembers(type)))).flat();
  const isNullish = (member: Type): boolean => member.is(TypeFlags.Nullable | TypeFlags.Void);
  const present = await Promise.all(
    members
      .filter((member) => !isNullish(member) && !member.is(TypeFlags.Never))
      .map((member) => withoutBrand(member, types)),
  );
  const isNullable = members.some(isNullish);
  const families = new Set(present.map((type) => FAMILIES.find(([, flags]) => type.is(flags))?.[0] ?? 'object'));
  if (families.has('enum')) for (const base of ['string', 'number'] as const) families.delete(base);
  const [family, second] = families;
  if (second) return 'mixed';
  if (!family) return isNullable ? 'nullish' : 'boolean';
  if (!isNullable) return family;
  const isTruthy = present.every(({ value }) => value && typeof value !== 'bigint');
  return (isTruthy && TRUTHY_KINDS[family]) || NULLABLE_KINDS[family];
}

async function withoutBrand(type: Type, types: Types): Promise<Type> {
  return (await types.intersectionMembers(type)).find((part) => part.is(TypeFlags.Primitive)) ?? type;
}
