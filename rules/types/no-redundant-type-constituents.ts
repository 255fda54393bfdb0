import { defineRule, perType, TypeFlags, type TSESTree, type Types } from 'tslint-ng';
import { isFunctionOrFunctionType } from 'tslint-ng/ast';
import { compositeName, flagsBySyntax, type CompositeType } from './shared/constituents.ts';

/** A constituent, with the `TypeFlags` of all that it may be. */
interface Member {
  node: TSESTree.TypeNode;
  flags: number;
  isUnresolved?: boolean;
}

const FAMILIES = [
  { name: 'string', primitive: TypeFlags.String, literals: TypeFlags.StringLiteral | TypeFlags.TemplateLiteral },
  { name: 'number', primitive: TypeFlags.Number, literals: TypeFlags.NumberLiteral },
  { name: 'bigint', primitive: TypeFlags.BigInt, literals: TypeFlags.BigIntLiteral },
  { name: 'boolean', primitive: TypeFlags.Boolean, literals: TypeFlags.BooleanLiteral },
];
const IN_A_FAMILY = FAMILIES.reduce((all, { primitive, literals }) => all | primitive | literals, 0);

const EXTREMES = [
  { name: 'any', flag: TypeFlags.Any, absorbs: { TSUnionType: true, TSIntersectionType: true } },
  { name: 'unknown', flag: TypeFlags.Unknown, absorbs: { TSUnionType: true, TSIntersectionType: false } },
  { name: 'never', flag: TypeFlags.Never, absorbs: { TSUnionType: false, TSIntersectionType: true } },
];

function flagsOfAll(members: readonly { flags: number }[]): number {
  return members.reduce((all, { flags }) => all | flags, 0);
}

/** An enum member is more than its literal, and `boolean` counts as a primitive, not as a union. */
function plainFlags({ flags }: { flags: number }): number {
  if (flags & TypeFlags.EnumLike) return TypeFlags.Enum;
  return flags & TypeFlags.Boolean ? TypeFlags.Boolean : flags;
}

const flagsOfUnion = perType(async (union, types) =>
  (await types.unionMembers(union)).reduce<number>((all, member) => all | plainFlags(member), TypeFlags.Union),
);

async function memberOf(node: TSESTree.TypeNode, opensUnions: boolean, types: Types): Promise<Member> {
  const known = flagsBySyntax(node);
  if (known !== undefined) return { node, flags: known };
  if (node.type === 'TSUnionType') {
    const members = await Promise.all(node.types.map((member) => memberOf(member, opensUnions, types)));
    return {
      node,
      flags: flagsOfAll(members) | TypeFlags.Union,
      isUnresolved: members.some(({ isUnresolved }) => isUnresolved),
    };
  }
  const type = await types.of(node);
  const flags = plainFlags(type);
  if (opensUnions && flags === TypeFlags.Union) return { node, flags: await flagsOfUnion(type, types) };
  return { node, flags, isUnresolved: type.isError };
}

function membersOf(composite: CompositeType, types: Types): Promise<Member[]> {
  // It takes two members to overlap, so in `Shape | undefined` the members of `Shape` need not be fetched.
  const candidates = composite.types.filter((node) => (flagsBySyntax(node) ?? IN_A_FAMILY) & IN_A_FAMILY);
  return Promise.all(composite.types.map((node) => memberOf(node, candidates.length > 1, types)));
}

function isReturnType({ parent }: CompositeType): boolean {
  return isFunctionOrFunctionType(parent.parent) && parent.parent.returnType === parent;
}

export default defineRule({
  name: 'no-redundant-type-constituents',
  summary: 'Finds a member of a union or an intersection that has no effect, or that cancels the others.',
  why: "The compiler simplifies such a type without a word: `'small' | string` is `string`, and `User | any` is `any`. The type then checks less than it seems to. `never` may stay in a return type, where it says that the function can throw.",
  examples: {
    bad: ["type Size = 'small' | string;", 'type Reply = Error | unknown;', 'type Port = number & 80;'],
    good: ["type Size = 'small' | (string & {});", 'type Reply = unknown;', 'type Port = 80;'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    absorbs: '`{{name}}` makes the whole {{composite}} `{{name}}`. Remove it, or remove the other members.',
    unresolved: 'This type does not resolve, so the whole {{composite}} becomes `any`. Check its name and import.',
    vanishes: '`{{name}}` adds nothing to this {{composite}}. Remove it.',
    literalLost: 'The union also holds `{{name}}`, which covers every {{name}} literal. Remove one or the other.',
    primitiveLost: 'The intersection also holds a {{name}} literal, so `{{name}}` adds nothing. Remove it.',
    alreadyNarrow:
      'These literals are narrower than the primitive that they are intersected with. Remove the primitive.',
  },
  visit({ types, report }) {
    function checkExtremes(composite: CompositeType, members: readonly Member[]): void {
      for (const { node, flags, isUnresolved } of members) {
        for (const { name, flag, absorbs } of EXTREMES) {
          if (!(flags & flag)) continue;
          if (flag === TypeFlags.Never && composite.type === 'TSUnionType' && isReturnType(composite)) continue;
          const messageId = isUnresolved ? 'unresolved' : absorbs[composite.type] ? 'absorbs' : 'vanishes';
          report({ node, messageId, data: { name, composite: compositeName(composite) } });
        }
      }
    }
    return {
      async TSUnionType(union) {
        const members = await membersOf(union, types);
        checkExtremes(union, members);
        const present = flagsOfAll(members);
        for (const { name, primitive, literals } of FAMILIES) {
          if (!(present & primitive)) continue;
          for (const { node, flags } of members) {
            if (flags & literals) report({ node, messageId: 'literalLost', data: { name } });
          }
        }
      },
      async TSIntersectionType(intersection) {
        const members = await membersOf(intersection, types);
        checkExtremes(intersection, members);
        const present = flagsOfAll(members);
        if (present & TypeFlags.Union) {
          // A primitive is needed where it filters a union, as in `Key & string`.
          const kept = FAMILIES.reduce<number>(
            (all, { primitive, literals }) => (present & primitive ? all | literals : all),
            TypeFlags.Union,
          );
          for (const { node, flags } of members) {
            const keepsAll = flags & TypeFlags.Union && flags & IN_A_FAMILY && !(flags & ~kept);
            if (keepsAll) report({ node, messageId: 'alreadyNarrow' });
          }
          return;
        }
        for (const { node, flags } of members) {
          const family = FAMILIES.find(({ primitive, literals }) => flags === primitive && present & literals);
          if (family) report({ node, messageId: 'primitiveLost', data: { name: family.name } });
        }
      },
    };
  },
});
