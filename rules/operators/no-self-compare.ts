import { defineRule } from 'tslint-ng';
import { haveSameTokens, isComparisonOperator } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-self-compare',
  summary: 'Finds comparisons whose two sides are the same.',
  why: 'One side is usually a slip for something else. To test for `NaN`, `Number.isNaN` is clearer.',
  examples: { bad: ['if (next.id === next.id) skip();'], good: ['if (next.id === previous.id) skip();'] },
  messages: { same: 'Both sides of this comparison are the same. Change one, or use `Number.isNaN`.' },
  visit: ({ source, report }) => ({
    BinaryExpression(node) {
      const { operator, left, right } = node;
      if (!isComparisonOperator(operator) || left.type !== right.type) return;
      if (haveSameTokens(left, right, source)) report({ node, messageId: 'same' });
    },
  }),
});
