import { defineRule } from 'tslint-ng';
import { isStringLiteral, LINEBREAK_MATCHER } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-multi-str',
  summary: 'Finds strings that go on to the next line after a backslash.',
  why: 'The line break is no part of the string, but the indentation after it is, and a space after the backslash is a syntax error.',
  examples: { bad: ["const note = 'Saved \\\n  just now';"], good: ["const note = 'Saved ' +\n  'just now';"] },
  messages: { continued: 'A backslash continues this string on the next line. Use a template, or join two strings.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (!isStringLiteral(node) || node.parent.type === 'JSXAttribute') return;
      if (LINEBREAK_MATCHER.test(node.raw)) report({ node, messageId: 'continued' });
    },
  }),
});
