import { defineRule, option, type TSESTree } from 'tslint-ng';
import { getPropertyName, isMemberAccess, isStaticTemplate } from 'tslint-ng/ast';

const BITWISE_OPERATORS = new Set(['|', '&', '^', '<<', '>>', '>>>', '~']);

export default defineRule({
  name: 'prefer-literal-enum-member',
  summary: 'Finds enum members whose value is not a literal.',
  why: "Inside an enum, a name means one of the enum's own members before it means anything else, so a computed value may not be what it seems. A literal shows the value where it is declared.",
  examples: {
    bad: ['const base = 10;\nenum Limit {\n  Low = base,\n}'],
    good: [
      'enum Limit {\n  Low = 10,\n}',
      {
        code: 'enum Access {\n  Read = 1 << 0,\n  Write = 1 << 1,\n  All = Read | Write,\n}',
        options: [{ allowBitwiseExpressions: true }],
      },
    ],
  },
  presets: { strict: true },
  options: [
    option.object({
      allowBitwiseExpressions: option
        .boolean()
        .default(false)
        .describe("Allow bitwise operators over literals and the enum's own members, as flags use them."),
    }),
  ],
  messages: {
    computed: 'The value of this member is computed. Write it as a literal.',
    computedBeyondBits:
      "The value of this member is computed. Use only literals, this enum's members and bitwise operators.",
  },
  visit: ({ options: [{ allowBitwiseExpressions }], report }) => ({
    TSEnumDeclaration({ id, body: { members } }) {
      const names = new Set(members.flatMap((member) => getPropertyName(member) ?? []));
      const isOwnMember = (node: TSESTree.Node): boolean =>
        node.type === 'Identifier' ? names.has(node.name) : isMemberAccess(node, id.name, names);

      function isAllowed(node: TSESTree.Node, isBitwiseOperand: boolean): boolean {
        if (node.type === 'Literal' || isStaticTemplate(node) || (isBitwiseOperand && isOwnMember(node))) return true;
        if (node.type !== 'UnaryExpression' && node.type !== 'BinaryExpression') return false;
        const operands = node.type === 'UnaryExpression' ? [node.argument] : [node.left, node.right];
        const isSign = node.type === 'UnaryExpression' && (node.operator === '-' || node.operator === '+');
        if (isSign) return isAllowed(node.argument, isBitwiseOperand);
        if (!allowBitwiseExpressions || !BITWISE_OPERATORS.has(node.operator)) return false;
        return operands.every((operand) => isAllowed(operand, true));
      }

      for (const member of members) {
        if (!member.initializer || isAllowed(member.initializer, false)) continue;
        report({ node: member.id, messageId: allowBitwiseExpressions ? 'computedBeyondBits' : 'computed' });
      }
    },
  }),
});
