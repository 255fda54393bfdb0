import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-nested-ternary',
  summary: 'Finds `?:` expressions with another one as a branch.',
  why: 'With several `?` and `:` in one expression, the reader has to pair them up to see which value belongs to which test. `if` statements or a look-up table show that at a glance.',
  examples: {
    bad: ["const size = width < 600 ? 'phone' : width < 1200 ? 'tablet' : 'desktop';"],
    good: ["const size = width < 600 ? 'phone' : 'desktop';"],
  },
  messages: { nested: 'This `?:` has another one as a branch. Use `if` statements, or name the inner choice.' },
  visit: ({ report }) => ({
    ConditionalExpression(node) {
      if (node.consequent.type === node.type || node.alternate.type === node.type)
        report({ node, messageId: 'nested' });
    },
  }),
});
