import { perType, TypeFlags, type Signature, type Type, type Types } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';

/** What each call signature of each member of the type returns. */
export const returnTypesOf = perType(async (type: Type, types: Types): Promise<readonly Type[]> => {
  const signatures = await types.allCallSignaturesOf(await types.constrained(type));
  return Promise.all(signatures.map((signature) => types.returnTypeOf(signature)));
});

const constructSignaturesOf = perType(async (type, types): Promise<readonly Signature[]> => {
  if (!type.is(TypeFlags.Union)) return types.constructSignaturesOf(type);
  return (await Promise.all((await types.unionMembers(type)).map((part) => types.constructSignaturesOf(part)))).flat();
});

/** Every overload that the call could have meant, and not only the one that it resolves to. */
export async function overloadsOf(call: CallOrNew, types: Types): Promise<readonly Signature[]> {
  const callee = await types.of(call.callee);
  return call.type === 'NewExpression' ? constructSignaturesOf(callee, types) : types.allCallSignaturesOf(callee);
}
