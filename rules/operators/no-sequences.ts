import { defineRule, option } from 'tslint-ng';
import { isParenthesized } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-sequences',
  summary: 'Finds the comma operator.',
  why: 'It throws away every value but the last, which hides effects and is often a slip. It is allowed in the first and last part of a `for` head.',
  examples: { bad: ['if (save(), isDone) close();'], good: ['save();\nif (isDone) close();', '(0, handlers.open)();'] },
  options: [
    option.object({
      allowInParentheses: option
        .boolean()
        .default(true)
        .describe('Allow a sequence in parentheses of its own, beyond those that the syntax needs.'),
    }),
  ],
  messages: { comma: 'This comma throws away the value before it. Write separate statements.' },
  visit: ({ source, options: [{ allowInParentheses }], report }) => ({
    SequenceExpression(node) {
      const { parent } = node;
      if (parent.type === 'ForStatement' && parent.test !== node) return;
      // The body of an arrow function needs one pair anyway.
      const pairs = parent.type === 'ArrowFunctionExpression' ? 2 : 1;
      if (allowInParentheses && isParenthesized(pairs, node, source)) return;
      report({ node: source.tokenAfter(node.expressions[0]!, ','), messageId: 'comma' });
    },
  }),
});
