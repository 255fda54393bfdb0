import { perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import { someOf } from '../../shared/concurrency.ts';

/** Whether the type leaves open what a value is: `any`, `unknown`, or a type variable with no constraint. */
const isUnconstrained: (type: Type, types: Types) => Promise<boolean> = perType(async (type, types) => {
  if (type.is(TypeFlags.Union)) return types.some(type, (member) => isUnconstrained(member, types));
  if (type.is(TypeFlags.Intersection)) {
    const members = await types.intersectionMembers(type);
    return (
      !members.some((member) => member.is(TypeFlags.Primitive)) &&
      someOf(members, (part) => isUnconstrained(part, types))
    );
  }
  const constraint = type.is(TypeFlags.TypeVariable) ? await types.constrained(type) : undefined;
  if (!constraint) return type.is(TypeFlags.AnyOrUnknown);
  return types.includes(constraint, TypeFlags.AnyOrUnknown | TypeFlags.TypeVariable);
});

/** Whether `await` could have something to wait for: the type is thenable, or does not rule that out. */
export async function mayNeedAwait(type: Type, types: Types): Promise<boolean> {
  return (await types.mayBeThenable(type)) || isUnconstrained(type, types);
}
