import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import { everyOf } from '../../shared/concurrency.ts';
import { acceptsPrimitive } from '../../shared/types/primitive-types.ts';

/** Types that can hold any value. */
export const OPEN = TypeFlags.AnyOrUnknown | TypeFlags.TypeVariable;
export const NULLISH = TypeFlags.Nullable | TypeFlags.Void;

type Truthiness = 'truthy' | 'falsy' | 'never' | 'either';

export const truthinessOf = perType(async (type, types): Promise<Truthiness> => {
  if (type.is(TypeFlags.Never)) return 'never';
  if (type.is(TypeFlags.Union)) return truthinessOfAll(await types.unionMembers(type), types);
  if (type.is(OPEN)) return 'either';
  const parts = await types.intersectionMembers(type);
  const literal = parts.find(({ value }) => value !== undefined);
  if (literal) return literal.value ? 'truthy' : 'falsy';
  if (parts.some((part) => part.is(NULLISH))) return 'falsy';
  if (parts.some(hasFalsyValue)) return 'either';
  // `0` is a `{}`, and `''` is an `Iterable<string>`.
  const fitsPrimitive = async (part: Type): Promise<boolean> =>
    part.is(OPEN) || (part.is(TypeFlags.Object) && acceptsPrimitive(part, types));
  return (await everyOf(parts, fitsPrimitive)) ? 'either' : 'truthy';
});

export async function truthinessOfAll(members: readonly Type[], types: Types): Promise<Truthiness> {
  const outcomes = new Set(await Promise.all(members.map((member) => truthinessOf(member, types))));
  if (outcomes.size > 1) outcomes.delete('never');
  return outcomes.size === 1 ? [...outcomes][0]! : 'either';
}

function hasFalsyValue(type: Type): boolean {
  return type.is(TypeFlags.PossiblyFalsy | TypeFlags.Enum | TypeFlags.StringMapping) || type.texts?.join('') === '';
}

export function hasOneValue(type: Type): boolean {
  return type.value !== undefined || type.is(TypeFlags.Nullable);
}

/** Whether `nullish` is `null` or `undefined` alone, and no value of the other type can equal it. */
export async function lacksNullish(other: Type, nullish: Type, operator: string, types: Types): Promise<boolean> {
  if (!nullish.is(TypeFlags.Nullable)) return false;
  const same = nullish.is(TypeFlags.Null) ? TypeFlags.Null : TypeFlags.VoidLike;
  return !(await types.includes(other, OPEN | (operator === '==' || operator === '!=' ? NULLISH : same)));
}

/** A guard for a union is idle on any narrower type. Other guards may be there to widen it, so the types must agree. */
export async function alreadyHasType(given: Type, guarded: Type, types: Types): Promise<boolean> {
  if (given.is(TypeFlags.AnyOrUnknown) || !(await types.isAssignable(given, guarded))) return false;
  return guarded.is(TypeFlags.Union) || types.isAssignable(guarded, given);
}
