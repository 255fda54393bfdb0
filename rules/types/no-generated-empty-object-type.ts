import {
  defineRule,
  ObjectFlags,
  perType,
  SymbolFlags,
  TypeFlags,
  type TSESTree,
  type Type,
  type Types,
} from 'tslint-ng';
import { someOf } from '../shared/concurrency.ts';
import { constituentsOf } from '../shared/types/type-kinds.ts';
import { symbolOfTypeName } from '../shared/types/type-names.ts';

async function isGeneric(type: Type, types: Types): Promise<boolean> {
  if (!type.is(TypeFlags.UnionOrIntersection)) return type.is(TypeFlags.Instantiable);
  const members = await constituentsOf(type, types);
  return someOf(members, (member) => isGeneric(member, types));
}

const hasNoMembers = perType(async (type, types) => {
  const keys = await types.partOf(type, 'constraintType');
  // A mapped type gets its members once its keys are known.
  if (keys && (await isGeneric(keys, types))) return false;
  if ((await types.propertiesOf(type)).length > 0) return false;
  const others = await Promise.all([
    types.indexInfosOf(type),
    types.callSignaturesOf(type),
    types.constructSignaturesOf(type),
  ]);
  return others.every(({ length }) => length === 0);
});

async function isEmptyObject(type: Type, types: Types): Promise<boolean> {
  if (!type.is(TypeFlags.Object) || type.isTuple || type.isObject(ObjectFlags.ClassOrInterface)) return false;
  // All instances of a generic class or interface have the same members, so one look serves them all.
  const generic = type.isObject(ObjectFlags.Reference) ? await types.partOf(type, 'target') : undefined;
  return hasNoMembers(generic ?? type, types);
}

/** Most generic types have members whatever their arguments are. */
const mayBecomeEmpty = perType((declared, types) =>
  types.some(declared, (member) => {
    if (member.isObject(ObjectFlags.ClassOrInterface)) return hasNoMembers(member, types);
    return (
      !member.is(TypeFlags.Object | TypeFlags.Primitive) ||
      member.isObject(ObjectFlags.Mapped) ||
      isEmptyObject(member, types)
    );
  }),
);

export default defineRule({
  name: 'no-generated-empty-object-type',
  summary: 'Finds generic types and intersections that work out to `{}`.',
  why: '`{}` accepts every value except `null` and `undefined`, so a type that ends up there checks almost nothing. The usual cause is `Omit` or `Pick` on a union, which sees only the keys that all members share.',
  examples: {
    bad: ["type User = { id: number; name: string };\ntype Draft = Omit<User | null, 'id'>;"],
    good: ["type User = { id: number; name: string };\ntype Draft = Omit<User, 'id'> | null;"],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    empty:
      'This works out to `{}`, which accepts any value but `null` and `undefined`. Check the types and keys that go in.',
  },
  visit(context) {
    const { types, report } = context;
    async function check(node: TSESTree.TypeNode): Promise<void> {
      const isEmpty = await types.some(await types.of(node), (member) => isEmptyObject(member, types));
      if (isEmpty) report({ node, messageId: 'empty' });
    }
    async function checkReference(node: TSESTree.TSTypeReference): Promise<void> {
      const named = await symbolOfTypeName(node.typeName, context);
      const symbol = named && (await types.resolveAlias(named));
      const isDeclared = symbol?.is(SymbolFlags.Class | SymbolFlags.Interface | SymbolFlags.TypeAlias);
      if (!isDeclared || (await mayBecomeEmpty(await types.declaredBy(symbol!), types))) await check(node);
    }

    return {
      TSIntersectionType: check,
      TSTypeReference: (node) =>
        node.typeArguments && node.parent.type !== 'TSIntersectionType' ? checkReference(node) : undefined,
    };
  },
});
