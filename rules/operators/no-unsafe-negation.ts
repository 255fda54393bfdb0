import { defineRule, option } from 'tslint-ng';
import { isOrderingOperator, isParenthesized, isUnary } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-unsafe-negation',
  summary: 'Finds `!` on the left operand of `in` or `instanceof`.',
  why: '`!` binds tighter, so `!key in cache` asks whether `"true"` or `"false"` is in the cache. Negate the whole test.',
  examples: { bad: ['if (!key in cache) load(key);'], good: ['if (!(key in cache)) load(key);'] },
  presets: { 'js-recommended': true, 'in-typescript': 'off' },
  options: [
    option.object({
      enforceForOrderingRelations: option.boolean().default(false).describe('Also check `<`, `<=`, `>` and `>=`.'),
    }),
  ],
  messages: {
    negatedOperand: 'This `!` negates only the left side of `{{operator}}`. Add parentheses to say what is meant.',
    negateAll: 'Negate the whole test.',
    negateOperand: 'Keep negating only the left side.',
  },
  visit: ({ source, options: [{ enforceForOrderingRelations }], report }) => ({
    BinaryExpression(node) {
      const { operator, left } = node;
      const isChecked =
        operator === 'in' || operator === 'instanceof' || (enforceForOrderingRelations && isOrderingOperator(operator));
      if (!isChecked || !isUnary(left, '!') || isParenthesized(left, source)) return;
      report({
        node: left,
        messageId: 'negatedOperand',
        data: { operator },
        suggestions: [
          { messageId: 'negateAll', fix: (edit) => edit.wrap([left.range[0] + 1, node.range[1]], '(', ')') },
          { messageId: 'negateOperand', fix: (edit) => edit.wrap(left, '(', ')') },
        ],
      });
    },
  }),
});
