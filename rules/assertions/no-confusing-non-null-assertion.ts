import { defineRule, type Suggestion, type TSESTree } from 'tslint-ng';
import { isParenthesized, replaceApart } from 'tslint-ng/ast';
import { exclamationRangeOf } from './shared/non-null.ts';

const NEGATABLE = new Set(['=', '==', '===', 'in', 'instanceof']);

export default defineRule({
  name: 'no-confusing-non-null-assertion',
  summary: 'Finds a `!` right before `=`, `==`, `===`, `in` or `instanceof`.',
  why: '`a! == b` looks like `a !== b`, and `a! in b` like a negated `in`, but each means the opposite. Remove the `!`, or set it apart with parentheses.',
  examples: { bad: ['count! == limit;', 'key! in cache;'], good: ['count == limit;', '(key!) in cache;'] },
  presets: { stylistic: true },
  messages: {
    confusing: 'A `!` before `{{operator}}` looks like a negation. Remove it, or put the left side in parentheses.',
    remove: 'Remove the `!`.',
    wrap: 'Put the left side in parentheses.',
  },
  visit({ source, report }) {
    function check(node: TSESTree.AssignmentExpression | TSESTree.BinaryExpression): void {
      const { left, operator } = node;
      if (!NEGATABLE.has(operator) || source.text[left.range[1] - 1] !== '!' || isParenthesized(left, source)) return;
      const suggestions: Suggestion<'remove' | 'wrap'>[] = [];
      if (left.type === 'TSNonNullExpression') {
        suggestions.push({ messageId: 'remove', fix: () => replaceApart(exclamationRangeOf(left), '', source) });
      }
      // The signs of equality take `null` and `undefined`, so a `!` on their whole operand is never needed.
      if (left.type !== 'TSNonNullExpression' || !operator.startsWith('=')) {
        suggestions.push({ messageId: 'wrap', fix: (edit) => edit.wrap(left, '(', ')') });
      }
      report({ node, messageId: 'confusing', data: { operator }, suggestions });
    }

    return { AssignmentExpression: check, BinaryExpression: check };
  },
});
