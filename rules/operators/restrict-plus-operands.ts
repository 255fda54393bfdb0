import { defineRule, option, TypeFlags, type TSESTree, type Type, type Types, type ValueOf } from 'tslint-ng';
import { filterOf } from '../shared/concurrency.ts';
import { operandTypeOf } from '../shared/syntax/additions.ts';
import { isRegExpType } from '../shared/types/type-kinds.ts';

const settingsOption = option.object({
  allowAny: option.boolean().default(true).describe('Allow `any`.'),
  allowBoolean: option.boolean().default(true).describe('Allow booleans.'),
  allowNullish: option.boolean().default(true).describe('Allow `null` and `undefined`.'),
  allowNumberAndString: option.boolean().default(true).describe('Allow a string together with a number or a bigint.'),
  allowRegExp: option.boolean().default(true).describe('Allow a regular expression, except together with a number.'),
  skipCompoundAssignments: option.boolean().default(false).describe('Leave `+=` unchecked.'),
});
type Settings = ValueOf<typeof settingsOption>;

interface Operand {
  node: TSESTree.Node;
  type: Type;
  members: readonly Type[];
  /** Those of all members together. */
  flags: number;
}

async function readOperand(node: TSESTree.Node, types: Types): Promise<Operand> {
  const type = await types.constrained(await operandTypeOf(node, types));
  const members = await types.unionMembers(type);
  return { node, type, members, flags: members.reduce((flags, member) => flags | member.flags, 0) };
}

function refusedFlags({ allowAny, allowBoolean, allowNullish }: Settings): number {
  return (
    TypeFlags.ESSymbolLike |
    TypeFlags.Never |
    TypeFlags.Unknown |
    (allowAny ? 0 : TypeFlags.Any) |
    (allowBoolean ? 0 : TypeFlags.BooleanLike) |
    (allowNullish ? 0 : TypeFlags.Nullable)
  );
}

/** The operand's whole type if it cannot be added, or else each kind of object in it. */
async function refusedTypes(operand: Operand, other: Operand, settings: Settings, types: Types): Promise<Type[]> {
  if (operand.flags & refusedFlags(settings)) return [operand.type];
  if (!(operand.flags & (TypeFlags.Object | TypeFlags.Intersection))) return [];
  const allowsRegExp = settings.allowRegExp && !(other.flags & TypeFlags.NumberLike);
  return filterOf(operand.members, async (member) => {
    if (allowsRegExp && (await isRegExpType(member, types))) return false;
    return (await types.intersectionMembers(member)).every((part) => part.is(TypeFlags.Object));
  });
}

function mixes(left: Operand, right: Operand, one: number, other: number): boolean {
  return Boolean((left.flags & one && right.flags & other) || (left.flags & other && right.flags & one));
}

export default defineRule({
  name: 'restrict-plus-operands',
  summary: 'Finds `+` used on values that do not add up or join well.',
  why: '`+` converts its operands without a word: an object turns into `[object Object]`, and a number added to a bigint throws. Make both sides numbers, bigints or strings.',
  examples: {
    bad: ["const sizes = [38, 40];\nconst label = 'Sizes: ' + sizes;"],
    good: ["const sizes = [38, 40];\nconst label = 'Sizes: ' + sizes.join(', ');"],
  },
  presets: {
    recommended: true,
    strict: [
      { allowAny: false, allowBoolean: false, allowNullish: false, allowNumberAndString: false, allowRegExp: false },
    ],
  },
  needsTypes: true,
  options: [settingsOption],
  messages: {
    operand: '`+` converts a value of type `{{type}}` implicitly. Turn it into a number or a string first.',
    numberAndString: 'This `+` mixes text with a number. Convert one side, or use a template.',
    numberAndBigInt: 'Adding a number and a bigint throws. Convert one side with `Number` or `BigInt`.',
  },
  visit({ types, options: [settings], report }) {
    async function reportIfRefused(operand: Operand, other: Operand): Promise<boolean> {
      const refused = await refusedTypes(operand, other, settings, types);
      for (const type of await Promise.all(refused.map((member) => types.textOf(member)))) {
        report({ node: operand.node, messageId: 'operand', data: { type } });
      }
      return refused.length > 0;
    }

    async function check(node: TSESTree.BinaryExpression | TSESTree.AssignmentExpression): Promise<void> {
      const [left, right] = await Promise.all([readOperand(node.left, types), readOperand(node.right, types)]);
      if ((await Promise.all([reportIfRefused(left, right), reportIfRefused(right, left)])).includes(true)) return;
      const { StringLike, NumberLike, BigIntLike } = TypeFlags;
      if (!settings.allowNumberAndString && mixes(left, right, StringLike, NumberLike | BigIntLike)) {
        report({ node, messageId: 'numberAndString' });
      } else if (mixes(left, right, NumberLike, BigIntLike)) {
        report({ node, messageId: 'numberAndBigInt' });
      }
    }

    return {
      BinaryExpression: (node) => (node.operator === '+' ? check(node) : undefined),
      AssignmentExpression: (node) =>
        node.operator === '+=' && !settings.skipCompoundAssignments ? check(node) : undefined,
    };
  },
});
