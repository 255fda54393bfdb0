import { defineRule, TypeFlags, type Syntax, type TSESTree, type Types } from 'tslint-ng';

type Kind = 'number' | 'string';

const NOT_ENUM_VALUES = new Set([
  'BigIntLiteral',
  'FalseKeyword',
  'NullKeyword',
  'RegularExpressionLiteral',
  'TrueKeyword',
]);

/** `undefined` for a value that the compiler rejects anyway. */
async function kindOf(member: Syntax, types: Types): Promise<Kind | undefined> {
  const value = member.child('initializer');
  if (!value || value.kind === 'NumericLiteral') return 'number';
  if (value.kind === 'StringLiteral') return 'string';
  if (NOT_ENUM_VALUES.has(value.kind)) return undefined;
  return (await types.includes(await types.of(value), TypeFlags.StringLike)) ? 'string' : 'number';
}

/** An enum may be declared in several parts, also in other files. */
async function firstMemberOf(node: TSESTree.TSEnumDeclaration, types: Types): Promise<Syntax | undefined> {
  const symbol = await types.symbolAt(node.id);
  const parts = symbol?.declarations.filter(({ kind }) => kind === 'EnumDeclaration') ?? [];
  const declarations = await Promise.all(parts.map((part) => types.syntaxOf(part)));
  return [...declarations, types.syntaxAt(node)].flatMap((declaration) => declaration.list('members'))[0];
}

export default defineRule({
  name: 'no-mixed-enums',
  summary: 'Finds enums that have both numbers and strings as values.',
  why: 'At run time an enum maps each number back to its name, but no string. So `Object.keys` and `Object.values` of a mixed enum give a jumble that fits neither kind. Keep to one kind of value.',
  examples: {
    bad: ["enum Status {\n  Unknown,\n  Open = 'open',\n}"],
    good: ["enum Status {\n  Unknown = 'unknown',\n  Open = 'open',\n}"],
  },
  presets: { strict: true },
  needsTypes: true,
  messages: {
    mixed: 'This enum starts with a {{expected}}, but this member is a {{kind}}. Keep to one kind of value.',
  },
  visit: ({ types, report }) => ({
    async TSEnumDeclaration(node) {
      const { members } = node.body;
      const first = await firstMemberOf(node, types);
      if (!first) return;
      const [expected, ...kinds] = await Promise.all(
        [first, ...members.map((member) => types.syntaxAt(member))].map((member) => kindOf(member, types)),
      );
      const index = kinds.findIndex((kind) => kind !== expected);
      const [member, kind] = [members[index], kinds[index]];
      if (!expected || !member || !kind) return;
      report({ node: member.initializer ?? member, messageId: 'mixed', data: { expected, kind } });
    },
  }),
});
