import { perType, TypeFlags, type Scopes, type TSESTree, type Type, type Types } from 'tslint-ng';
import { getPropertyName, skipChain } from 'tslint-ng/ast';
import { someOf } from './concurrency.ts';

/** Whether the type leaves open what a value is: `any`, `unknown`, or a type variable with no constraint. */
const isOpen: (type: Type, types: Types) => Promise<boolean> = perType(async (type, types) => {
  if (type.is(TypeFlags.Union)) return types.some(type, (member) => isOpen(member, types));
  if (type.is(TypeFlags.Intersection)) {
    const members = await types.intersectionMembers(type);
    return !members.some((member) => member.is(TypeFlags.Primitive)) && someOf(members, (part) => isOpen(part, types));
  }
  const constraint = type.is(TypeFlags.TypeVariable) ? await types.constrained(type) : undefined;
  if (!constraint) return type.is(TypeFlags.AnyOrUnknown);
  return types.includes(constraint, TypeFlags.AnyOrUnknown | TypeFlags.TypeVariable);
});

/** Whether `await` could have something to wait for: the type is thenable, or does not rule that out. */
export async function mayNeedAwait(type: Type, types: Types): Promise<boolean> {
  return (await types.mayBeThenable(type)) || isOpen(type, types);
}

export interface MethodCall {
  object: TSESTree.Expression;
  /** `null` where the key is not constant. */
  name: string | null;
}

export function methodCalledBy(call: TSESTree.CallExpression, scopes?: Scopes): MethodCall | undefined {
  const callee = skipChain(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  return { object: callee.object, name: getPropertyName(callee, scopes) };
}

/** The argument that a method of this name would call with a rejection. A spread argument hides which one that is. */
export function rejectionHandlerOf(
  call: TSESTree.CallExpression,
  methodName: string | null,
): TSESTree.Expression | undefined {
  if (methodName !== 'catch' && methodName !== 'then') return undefined;
  const handler = call.arguments[methodName === 'catch' ? 0 : 1];
  return handler?.type === 'SpreadElement' || call.arguments[0]?.type === 'SpreadElement' ? undefined : handler;
}
