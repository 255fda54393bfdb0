import { defineRule } from 'tslint-ng';
import { removeExclamation } from './shared/non-null.ts';

export default defineRule({
  name: 'no-non-null-asserted-optional-chain',
  summary: 'Finds a `!` at the end of an optional chain.',
  why: 'An optional chain exists to give `undefined`, so asserting that it never does is either false or makes the `?.` pointless. Handle the `undefined`, or drop the `?.`.',
  examples: { bad: ['order?.total!;', '(order?.customer)!.name;'], good: ['order?.total;', 'order?.customer!.name;'] },
  presets: { recommended: true },
  messages: {
    asserted: 'An optional chain can give `undefined`, which this `!` hides. Handle that case, or drop the `?.`.',
    remove: 'Remove the `!`.',
  },
  visit: ({ report }) => ({
    TSNonNullExpression(node) {
      const { expression, parent } = node;
      if (expression.type !== 'ChainExpression' && parent.type !== 'ChainExpression') return;
      report({
        node: expression.type === 'ChainExpression' ? expression : node,
        messageId: 'asserted',
        suggestions: [{ messageId: 'remove', fix: removeExclamation(node) }],
      });
    },
  }),
});
