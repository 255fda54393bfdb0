import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-new',
  summary: 'Finds `new` whose object is thrown away.',
  why: 'Either the object was meant to be kept, or the constructor runs for its side effects, which a function would say more plainly.',
  examples: { bad: ['new Tooltip(button);'], good: ['const tooltip = new Tooltip(button);'] },
  messages: { discarded: 'This object is made and thrown away. Keep it, or move the effect to a function.' },
  visit: ({ report }) => ({
    ExpressionStatement(node) {
      if (node.expression.type === 'NewExpression') report({ node, messageId: 'discarded' });
    },
  }),
});
