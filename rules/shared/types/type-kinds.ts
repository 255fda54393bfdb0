import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';

/** `RegExp` itself, and no subclass of it. */
export async function isRegExpType(type: Type, types: Types): Promise<boolean> {
  return (await types.symbolOf(type))?.name === 'RegExp';
}

export function isArrayOrTuple(type: Type, types: Types): Promise<boolean> {
  return type.isTuple ? Promise.resolve(true) : types.isArray(type);
}

/** The members of a union or of an intersection. Any other type is its own only member. */
export function constituentsOf(type: Type, types: Types): Promise<readonly Type[]> {
  return type.is(TypeFlags.Union) ? types.unionMembers(type) : types.intersectionMembers(type);
}

/** Whether the type is an array, readonly or not, whose items have any of the `TypeFlags`. */
export async function isArrayOf(type: Type, flags: number, types: Types): Promise<boolean> {
  const [isArray, [item]] = await Promise.all([types.isArray(type), types.typeArgumentsOf(type)]);
  return isArray && item !== undefined && item.is(flags);
}

/** The type, and every class or interface that it extends through any depth. */
export const selfAndBaseTypesOf: (type: Type, types: Types) => Promise<readonly Type[]> = perType(
  async (type, types) => {
    // Iterating a set visits what is added meanwhile, and a base that leads back adds nothing.
    const found = new Set([type]);
    for (const member of found) {
      for (const base of await types.baseTypesOf(member)) found.add(base);
    }
    return [...found];
  },
);
