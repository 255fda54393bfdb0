import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import { isArrayOrTuple } from '../../shared/types/type-kinds.ts';
import type { TypeName } from './options.ts';

/** The name under `types` that fits all values of the type, `null` and `undefined` aside. */
export const typeNameOf = perType(async (type, types): Promise<TypeName | undefined> => {
  const members = await types.unionMembers(await types.nonNullable(type));
  const [first, ...others] = await Promise.all(members.map((member) => nameOfMember(member, types)));
  return others.every((name) => name === first) ? first : undefined;
});

async function nameOfMember(type: Type, types: Types): Promise<TypeName | undefined> {
  if (type.is(TypeFlags.EnumLike)) return undefined;
  if (type.is(TypeFlags.BooleanLike)) return 'boolean';
  if (type.is(TypeFlags.StringLike)) return 'string';
  if (type.is(TypeFlags.NumberLike)) return 'number';
  const [isArray, isCallable] = await Promise.all([isArrayOrTuple(type, types), types.mayBeCallable(type)]);
  if (isArray) return 'array';
  return isCallable ? 'function' : undefined;
}
