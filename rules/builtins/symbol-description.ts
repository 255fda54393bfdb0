import { defineRule } from 'tslint-ng';
import { isGlobalNamed } from '../shared/variables/built-in-names.ts';

export default defineRule({
  name: 'symbol-description',
  summary: 'Finds symbols that have no description.',
  why: 'In a log or a debugger, every such symbol shows as `Symbol()`.',
  examples: { bad: ['const closed = Symbol();'], good: ["const closed = Symbol('closed');"] },
  messages: { undescribed: 'This symbol cannot be told from others in a log. Pass a description.' },
  visit: ({ scopes, report }) => ({
    CallExpression(node) {
      if (node.arguments.length > 0 || !isGlobalNamed(node.callee, 'Symbol', scopes)) return;
      report({ node, messageId: 'undescribed' });
    },
  }),
});
