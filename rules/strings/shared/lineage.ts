import { perType, type Type, type Types } from 'tslint-ng';

/** The type, and every class or interface that it extends through any depth. */
export const lineageOf: (type: Type, types: Types) => Promise<readonly Type[]> = perType(async (type, types) => {
  // Iterating a set visits what is added meanwhile, and a base that leads back adds nothing.
  const lineage = new Set([type]);
  for (const member of lineage) {
    for (const base of await types.baseTypesOf(member)) lineage.add(base);
  }
  return [...lineage];
});
