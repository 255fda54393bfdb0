import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isLiteralOf } from 'tslint-ng/ast';

const OPERATORS = ['^', '|', '&', '<<', '>>', '>>>', '^=', '|=', '&=', '<<=', '>>=', '>>>=', '~'] as const;

type Operation = TSESTree.AssignmentExpression | TSESTree.BinaryExpression | TSESTree.UnaryExpression;

function isInt32Hint(node: Operation): boolean {
  return node.operator === '|' && isLiteralOf(node.right, 0);
}

export default defineRule({
  name: 'no-bitwise',
  summary: 'Finds bitwise operators.',
  why: 'Most programs have no use for them, and there `&` or `|` is a mistyped `&&` or `||`.',
  examples: { bad: ['const canEdit = isOwner | isAdmin;'], good: ['const canEdit = isOwner || isAdmin;'] },
  options: [
    option.object({
      allow: option.list(option.choice(OPERATORS)).default([]).describe('Operators to allow.'),
      int32Hint: option.boolean().default(false).describe('Allow `| 0`, which cuts a number to a 32-bit integer.'),
    }),
  ],
  messages: { bitwise: '`{{operator}}` works on bits. Use a logical or arithmetic operator.' },
  visit({ options: [{ allow, int32Hint }], report }) {
    const refused: readonly string[] = OPERATORS.filter((operator) => !allow.includes(operator));
    function check(node: Operation): void {
      if (!refused.includes(node.operator) || (int32Hint && isInt32Hint(node))) return;
      report({ node, messageId: 'bitwise', data: { operator: node.operator } });
    }
    return { AssignmentExpression: check, BinaryExpression: check, UnaryExpression: check };
  },
});
