import { defineRule } from 'tslint-ng';

export default defineRule({
  name: 'no-delete-var',
  summary: 'Finds `delete` used on a variable.',
  why: '`delete` removes properties. On a declared variable it does nothing, and in strict code it is a syntax error.',
  examples: { bad: [{ code: 'delete cache;', filename: 'file.cjs' }], good: ['delete cache.entry;'] },
  presets: { 'js-recommended': true },
  messages: { deleted: '`delete` cannot remove the variable `{{name}}`. Assign `undefined` to drop its value.' },
  visit: ({ report }) => ({
    UnaryExpression(node) {
      if (node.operator !== 'delete' || node.argument.type !== 'Identifier') return;
      report({ node, messageId: 'deleted', data: { name: node.argument.name } });
    },
  }),
});
