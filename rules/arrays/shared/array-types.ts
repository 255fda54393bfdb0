import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import { everyOf } from '../../shared/concurrency.ts';
import { isArrayOrTuple } from '../../shared/types/type-kinds.ts';

/** Whether the type is made of arrays and tuples alone, so that its methods are the built-in ones. */
export const isOnlyArrays: (type: Type, types: Types) => Promise<boolean> = perType(async (type, types) => {
  if (type.is(TypeFlags.Union)) return types.every(type, (member) => isOnlyArrays(member, types));
  if (!type.is(TypeFlags.Intersection)) return isArrayOrTuple(type, types);
  return everyOf(await types.intersectionMembers(type), (member) => isOnlyArrays(member, types));
});
