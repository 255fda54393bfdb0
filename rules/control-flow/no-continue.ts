import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-continue',
  summary: 'Finds `continue` statements.',
  why: 'A `continue` makes the rest of the loop conditional without showing it in the indentation. An `if`, or a filtered list, does show it.',
  examples: {
    bad: ['for (const row of rows) {\n  if (row.saved) continue;\n  save(row);\n}'],
    good: ['for (const row of rows) {\n  if (!row.saved) save(row);\n}'],
  },
  messages: { jump: '`continue` hides that the rest of the loop is conditional. Put that part in an `if`.' },
  visit: ({ report }) => ({ ContinueStatement: (node) => report({ node, messageId: 'jump' }) }),
});
