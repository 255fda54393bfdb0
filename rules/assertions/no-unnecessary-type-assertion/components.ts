// The types that a type is made of.
import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import { takeUnseen } from '../../shared/collections.ts';
import { constituentsOf } from '../../shared/types/type-kinds.ts';

/** Generic methods can bring up new types without end. */
const MAX_DEPTH = 4;

export async function typeArgumentsOf(type: Type, types: Types): Promise<readonly Type[]> {
  const own = await types.typeArgumentsOf(type);
  return own.length > 0 ? own : types.aliasArgumentsOf(type);
}

/** The members of a union or intersection, or else the type arguments and what the type's signatures take and give. */
async function componentsOf(type: Type, types: Types): Promise<readonly Type[]> {
  if (type.is(TypeFlags.UnionOrIntersection)) return constituentsOf(type, types);
  if (!type.is(TypeFlags.Object)) return [];
  const [typeArguments, signatures] = await Promise.all([typeArgumentsOf(type, types), types.callSignaturesOf(type)]);
  const inSignatures = signatures.map(async (signature) => {
    const parameters = await types.parametersOf(signature);
    return Promise.all([types.returnTypeOf(signature), ...parameters.map((parameter) => types.ofSymbol(parameter))]);
  });
  return [...typeArguments, ...(await Promise.all(inSignatures)).flat()];
}

function isAny(type: Type): boolean {
  return type.is(TypeFlags.Any);
}

/** The type and its components, some levels deep. It looks no further than a level that has `any`. */
export const componentsWithin = perType(async (type, types) => {
  let level: readonly Type[] = [type];
  const seen = new Set(level);
  for (let depth = 0; depth < MAX_DEPTH && !level.some(isAny); depth++) {
    const below = await Promise.all(level.map((part) => componentsOf(part, types)));
    level = takeUnseen(below.flat(), seen);
  }
  return [...seen];
});

/** `any` is assignable both ways, so assignability says nothing about a type that it is a component of. */
export async function involvesAny(type: Type, types: Types): Promise<boolean> {
  return (await componentsWithin(type, types)).some(isAny);
}
