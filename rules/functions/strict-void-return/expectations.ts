// Whether a place calls for a function that returns `void`.
import { TypeFlags, type Scopes, type TSESTree, type Type, type Types } from 'tslint-ng';
import { getPropertyName, type CallOrNew } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import { heritageOf, typesExpectedOf } from '../../shared/types/expected-types.ts';
import { overloadsOf, returnTypesOf } from '../../shared/types/signatures.ts';

/** Return types that do not show that an overload has a use for the result. */
const NONCOMMITTAL = TypeFlags.Void | TypeFlags.Nullable | TypeFlags.Any | TypeFlags.Never | TypeFlags.TypeParameter;

async function isVoidFunction(type: Type | undefined, types: Types): Promise<boolean> {
  const results = type ? await returnTypesOf(type, types) : [];
  return results.length > 0 && results.every((result) => result.is(TypeFlags.Void));
}

export async function contextExpectsVoid(node: TSESTree.Node, types: Types): Promise<boolean> {
  return isVoidFunction(await types.contextualTypeOf(node), types);
}

/** The compiler picks the first overload that fits, and a `void` callback fits any function, so all of them count. */
export async function callExpectsVoid(call: CallOrNew, index: number, types: Types): Promise<boolean> {
  const overloads = await overloadsOf(call, types);
  const declared = overloads.map(async (signature) =>
    returnTypesOf(await types.argumentTypeOf(signature, index), types),
  );
  const results = (await Promise.all(declared)).flat();
  if (results.every((result) => result.is(NONCOMMITTAL))) {
    if (results.some((result) => result.is(TypeFlags.Void))) return true;
  } else if (overloads.length > 1) return false;
  return contextExpectsVoid(call.arguments[index]!, types);
}

export async function objectExpectsVoid(property: TSESTree.Property, types: Types): Promise<boolean> {
  return someOf(await typesExpectedOf(property, types), (type) => isVoidFunction(type, types));
}

export async function baseExpectsVoid(
  member: TSESTree.AccessorProperty | TSESTree.MethodDefinition | TSESTree.PropertyDefinition,
  scopes: Scopes,
  types: Types,
): Promise<boolean> {
  const bases = member.static ? [] : await heritageOf(member.parent.parent, types);
  const name = bases.length > 0 ? getPropertyName(member, scopes) : null;
  if (name === null) return false;
  return someOf(bases, async ({ type }) => isVoidFunction(await types.propertyTypeOf(type, name), types));
}
