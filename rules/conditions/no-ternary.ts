import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-ternary',
  summary: 'Finds the `?:` operator.',
  why: 'A branch inside an expression is easier to miss than an `if`. This rule is for teams that want all branches written alike.',
  examples: { bad: ['show(ready ? page : spinner);'], good: ['if (ready) show(page);\nelse show(spinner);'] },
  messages: { ternary: '`?:` hides a branch inside an expression. Write an `if`.' },
  visit: ({ report }) => ({ ConditionalExpression: (node) => report({ node, messageId: 'ternary' }) }),
});
