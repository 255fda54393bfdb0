import type { Type, Types } from 'tslint-ng';

/** The types of the items that iterating gives. None for a type that is not iterable. */
export async function itemTypesOf(iterable: Type, types: Types): Promise<Type[]> {
  const members = await types.unionMembers(await types.constrained(iterable));
  return (await Promise.all(members.map((member) => itemTypesOfMember(member, types)))).flat();
}

async function itemTypesOfMember(type: Type, types: Types): Promise<Type[]> {
  if (type.isTuple) return [...(await types.typeArgumentsOf(type))];
  if (await types.isArray(type)) return (await types.typeArgumentsOf(type)).slice(0, 1);
  const method = await types.wellKnownPropertyOf(await types.apparent(type), 'iterator');
  const iterator = method && (await resultOf(await types.ofSymbol(method), types));
  const step = iterator && (await resultOf(await types.propertyTypeOf(iterator, 'next'), types));
  if (!step) return [];
  const items = (await types.unionMembers(step)).map(async (form) => {
    const [done, value] = await Promise.all([types.propertyTypeOf(form, 'done'), types.propertyTypeOf(form, 'value')]);
    return value && done?.value !== true ? [value] : [];
  });
  return (await Promise.all(items)).flat();
}

async function resultOf(method: Type | undefined, types: Types): Promise<Type | undefined> {
  const [signature] = method ? await types.callSignaturesOf(method) : [];
  return signature && types.returnTypeOf(signature);
}
