import { defineRule, option } from 'tslint-ng';

export default defineRule({
  name: 'no-void',
  summary: 'Finds the `void` operator.',
  why: 'It is a roundabout way to write `undefined`, and many readers do not know it. Set `allowAsStatement` if you mark ignored promises with it.',
  examples: {
    bad: ['const owner = void 0;'],
    good: ['const owner = undefined;', { code: 'void refresh();', options: [{ allowAsStatement: true }] }],
  },
  options: [
    option.object({ allowAsStatement: option.boolean().default(false).describe('Allow `void` as a whole statement.') }),
  ],
  messages: { obscure: '`void` is an obscure way to get `undefined`. Write `undefined`, or use a statement.' },
  visit: ({ options: [{ allowAsStatement }], report }) => ({
    UnaryExpression(node) {
      if (node.operator !== 'void' || (allowAsStatement && node.parent.type === 'ExpressionStatement')) return;
      report({ node, messageId: 'obscure' });
    },
  }),
});
