import { defineRule } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-undefined',
  summary: 'Finds the name `undefined`.',
  why: 'It is a variable and not a keyword, so a local one can hide it. `typeof`, `void 0` and leaving a value out need no name.',
  examples: { bad: ['if (owner === undefined) claim();'], good: ["if (typeof owner === 'undefined') claim();"] },
  messages: {
    named: '`undefined` is a name that other code can hide. Use `typeof` or `void 0`, or leave the value out.',
  },
  visit: ({ scopes, report }) => ({
    Identifier(node) {
      if (node.name !== 'undefined') return;
      const isVariable = scopes.referenceOf(node) ?? findVariable(scopes.of(node), node)?.identifiers.includes(node);
      if (isVariable) report({ node, messageId: 'named' });
    },
  }),
});
