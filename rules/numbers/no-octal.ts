import { defineRule } from 'tslint-ng';
import { isNumberLiteral } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-octal',
  summary: 'Finds numbers that start with a zero, such as `0755`.',
  why: 'A leading zero makes a number octal, so `010` is 8, unless it has an 8 or a 9 in it. Strict mode and modules reject the form. Write `0o` for octal, and no zero for decimal.',
  examples: {
    bad: [{ code: 'var mode = 0755;', filename: 'script.cjs' }],
    good: [{ code: 'var mode = 0o755;', filename: 'script.cjs' }],
  },
  presets: { 'js-recommended': true },
  messages: { leadingZero: 'A leading zero can make a number octal. Write `0o` if that is meant, or drop the zero.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (isNumberLiteral(node) && /^0\d/u.test(node.raw)) report({ node, messageId: 'leadingZero' });
    },
  }),
});
