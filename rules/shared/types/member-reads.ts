import { TypeFlags, type TSESTree, type Type, type Types, type TypeSymbol } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';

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

/** The type of the value that a pattern takes apart, if it can be told. */
export async function destructuredTypeOf(pattern: TSESTree.Node, types: Types): Promise<Type | undefined> {
  // In an assignment, the compiler makes a pattern's own type from its targets.
  if (!types.syntaxAt(pattern).kind.endsWith('LiteralExpression')) return types.of(pattern);
  const holder = pattern.parent?.type === 'AssignmentPattern' ? pattern.parent : pattern;
  const parent = holder.parent!;
  if (parent.type === 'AssignmentExpression') return types.of(parent.right);
  if (parent.type === 'ForOfStatement') return types.indexedBy(await types.of(parent.right), 'number');
  if (parent.type !== 'Property' && parent.type !== 'ArrayPattern') return undefined;
  const isItem = parent.type === 'ArrayPattern';
  const outer = await destructuredTypeOf(isItem ? parent : parent.parent, types);
  const key = isItem ? String((parent.elements as unknown[]).indexOf(holder)) : getPropertyName(parent);
  if (!outer || key === null) return undefined;
  return (await types.propertyTypeOf(outer, key)) ?? types.indexedBy(outer, isItem ? 'number' : 'string');
}
