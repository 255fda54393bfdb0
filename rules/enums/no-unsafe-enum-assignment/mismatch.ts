// Finds the enum that a place expects, where a value's type has a raw number or string, or another enum.
import { ObjectFlags, perType, SymbolFlags, TypeFlags, type Type, type Types } from 'tslint-ng';
import { filterOf, firstOf, someOf } from '../../shared/concurrency.ts';
import { enumsIn, enumValueKindsIn, isOfKind } from '../shared/enum-types.ts';

const MAX_DEPTH = 4;

/** Whether the type is expected to be a member of an enum, and nothing else that is expected would take it. */
async function isRawFor(value: Type, expected: Type, types: Types): Promise<boolean> {
  const [kinds, wanted, own, choices] = await Promise.all([
    enumValueKindsIn(expected, types),
    enumsIn(expected, types),
    enumsIn(value, types),
    types.unionMembers(expected),
  ]);
  if (own.some((type) => wanted.includes(type))) return false;
  if (!(await someOf(kinds, (kind) => isOfKind(value, kind, types)))) return false;
  const others = choices.filter((choice) => !choice.is(TypeFlags.EnumLiteral));
  return !(await someOf(others, (choice) => types.isAssignable(value, choice)));
}

/** The generic class or interface stands for each instance whose arguments bring in no enum. */
async function enumPropertiesOf(type: Type, types: Types): ReturnType<typeof ownEnumPropertiesOf> {
  const generic = type.isObject(ObjectFlags.Reference) ? await types.partOf(type, 'target') : undefined;
  const isPlain =
    generic &&
    !(await someOf(await types.typeArgumentsOf(type), (part) => types.includes(part, TypeFlags.EnumLiteral)));
  return ownEnumPropertiesOf(isPlain ? generic : type, types);
}

const ownEnumPropertiesOf = perType(async (type, types) => {
  const fields = (await types.propertiesOf(type)).filter((property) => property.is(SymbolFlags.Property));
  const typed = await Promise.all(
    fields.map(async (field) => {
      const fieldType = await types.ofSymbol(field);
      return (await types.includes(fieldType, TypeFlags.EnumLiteral)) ? [{ name: field.name, type: fieldType }] : [];
    }),
  );
  return typed.flat();
});

type Pair = [value: Type | undefined, expected: Type | undefined];

/** The items, type arguments or properties of two object types that correspond. */
async function correspondingParts(value: Type, expected: Type, types: Types): Promise<Pair[]> {
  if (value.isObject(ObjectFlags.Reference) && expected.isObject(ObjectFlags.Reference)) {
    const [given, wanted, generic, expectedGeneric, isFromArray, isToArray] = await Promise.all([
      types.typeArgumentsOf(value),
      types.typeArgumentsOf(expected),
      types.partOf(value, 'target'),
      types.partOf(expected, 'target'),
      types.isArray(value),
      types.isArray(expected),
    ]);
    if (generic === expectedGeneric) return given.map((argument, index) => [argument, wanted[index]]);
    if (isToArray) return isFromArray || value.isTuple ? given.map((item) => [item, wanted[0]]) : [];
  }
  const properties = await enumPropertiesOf(expected, types);
  return Promise.all(properties.map(async ({ name, type }) => [await types.propertyTypeOf(value, name), type]));
}

async function missedInside(value: Type, expected: Type, types: Types, depth: number): Promise<Type | undefined> {
  const objects = (await types.unionMembers(expected)).filter((choice) => choice.is(TypeFlags.Object));
  if (depth === MAX_DEPTH || objects.includes(value)) return undefined;
  // Of several object types, only one that the value fits can be meant.
  const meant = await filterOf(objects, (object) => objects.length === 1 || types.isAssignable(value, object));
  const pairs = await Promise.all(meant.map((object) => correspondingParts(value, object, types)));
  return firstOf(pairs.flat(), async ([part, wanted]) => part && wanted && missedEnum(part, wanted, types, depth + 1));
}

/** The part of the expected type that holds the enum which the value does not keep to. */
export async function missedEnum(
  value: Type,
  expected: Type,
  types: Types,
  depth: number = 0,
): Promise<Type | undefined> {
  if (value === expected) return undefined;
  const [given, wanted] = await Promise.all([types.constrained(value), types.constrained(expected)]);
  const [members, wantsEnum] = await Promise.all([
    types.unionMembers(given),
    types.includes(wanted, TypeFlags.EnumLiteral),
  ]);
  return firstOf(members, async (member) => {
    if (member.is(TypeFlags.Object)) return missedInside(member, wanted, types, depth);
    return wantsEnum && (await isRawFor(member, wanted, types)) ? wanted : undefined;
  });
}
