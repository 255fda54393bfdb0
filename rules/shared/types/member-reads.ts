import { TypeFlags, type TSESTree, type Types, type TypeSymbol } from 'tslint-ng';
import { isTypeWrapper, leavesOf } from 'tslint-ng/ast';
import { directOriginsOf } from '../syntax/value-flow.ts';

/** Whether the value can come from an index signature or an array, whose type does not admit that it may be missing. */
export async function mayComeFromIndex(node: TSESTree.Node, types: Types): Promise<boolean> {
  const sources = leavesOf(node, (value) => (isTypeWrapper(value) ? [value.expression] : directOriginsOf(value)));
  const reads = sources.filter((source) => source.type === 'MemberExpression');
  return (await Promise.all(reads.map((read) => propertiesRead(read, types)))).flat().includes(undefined);
}

/** The property for each type that the object can have and each key, or `undefined` where none is declared. */
export async function propertiesRead(
  member: TSESTree.MemberExpression,
  types: Types,
): Promise<(TypeSymbol | undefined)[]> {
  if (member.property.type === 'PrivateIdentifier') return [await types.symbolAt(member)];
  const [owners, names] = await Promise.all([
    types.constrainedOf(member.object).then((type) => types.unionMembers(type)),
    keyNamesOf(member, types),
  ]);
  const lookUps = owners
    .filter((owner) => !owner.is(TypeFlags.Nullable))
    .flatMap((owner) =>
      names.map(async (name) => (name === undefined ? name : types.propertyOf(await types.apparent(owner), name))),
    );
  return Promise.all(lookUps);
}

/** The names that the key can have. `undefined` stands for a key of no literal type. */
async function keyNamesOf(member: TSESTree.MemberExpression, types: Types): Promise<(string | undefined)[]> {
  if (!member.computed) return [member.property.name];
  const keys = await types.unionMembers(await types.constrainedOf(member.property));
  return keys.map(({ value }) => value?.toString());
}
