import { TypeFlags, type TSESTree, type Types, type TypeSymbol } from 'tslint-ng';
import { skipWrappers } from 'tslint-ng/ast';

/** Whether the read can run a getter, going by the declared types. Of `any`, nothing is known. */
export async function mayRunGetter(member: TSESTree.MemberExpression, types: Types): Promise<boolean> {
  const [owner, properties] = await Promise.all([types.constrainedOf(member.object), propertiesRead(member, types)]);
  const isGetter = (property: TypeSymbol | undefined): boolean =>
    property?.declarations.some(({ kind }) => kind === 'GetAccessor') ?? false;
  return owner.is(TypeFlags.AnyOrUnknown) || properties.some(isGetter);
}

/** Whether the value can come from an index signature or an array, whose type does not admit that it may be missing. */
export async function mayComeFromIndex(node: TSESTree.Node, types: Types): Promise<boolean> {
  const reads: TSESTree.MemberExpression[] = [];
  const pending = [node];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const value = skipWrappers(next);
    if (value.type === 'MemberExpression') reads.push(value);
    else if (value.type === 'ConditionalExpression') pending.push(value.consequent, value.alternate);
    else if (value.type === 'SequenceExpression') pending.push(value.expressions.at(-1)!);
    else if (value.type === 'AwaitExpression') pending.push(value.argument);
    else if (value.type === 'AssignmentExpression') pending.push(value.right);
    else if (value.type === 'LogicalExpression') pending.push(value.left, value.right);
  }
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
