import { perType, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { someOf } from '../concurrency.ts';

export type Primitive = 'bigint' | 'boolean' | 'number' | 'string';

/** The primitive that every value of the type is, be the type a literal, an enum, branded or generic. */
export const primitiveOf: (type: Type, types: Types) => Promise<Primitive | undefined> = perType(
  async (type, types) => {
    if (type.is(TypeFlags.StringLike)) return 'string';
    if (type.is(TypeFlags.BooleanLike)) return 'boolean';
    if (type.is(TypeFlags.BigIntLike)) return 'bigint';
    if (type.is(TypeFlags.NumberLike)) return 'number';
    const ofEach = (members: readonly Type[]): Promise<(Primitive | undefined)[]> =>
      Promise.all(members.map((member) => primitiveOf(member, types)));
    if (type.is(TypeFlags.Intersection)) return (await ofEach(await types.intersectionMembers(type))).find(Boolean);
    if (type.is(TypeFlags.Union)) {
      const [first, ...others] = await ofEach(await types.unionMembers(type));
      return others.every((other) => other === first) ? first : undefined;
    }
    const constraint = await types.constrained(type);
    return constraint === type ? undefined : primitiveOf(constraint, types);
  },
);

export async function isOfTypeString(node: TSESTree.Node, types: Types): Promise<boolean> {
  return (await primitiveOf(await types.of(node), types)) === 'string';
}

const PRIMITIVES: readonly Primitive[] = ['string', 'number', 'boolean', 'bigint'];

/** Whether all values of some primitive fit the type, as strings fit `{}` and `{ length: number }`. */
export const acceptsPrimitive: (type: Type, types: Types) => Promise<boolean> = perType((type, types) =>
  someOf(PRIMITIVES, async (name) => types.isAssignable(await types.intrinsic(name), type)),
);
