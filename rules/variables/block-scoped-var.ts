import { defineRule } from 'tslint-ng';
import { contains, findAncestor, isNodeOfTypes } from 'tslint-ng/ast';

const isBlock = isNodeOfTypes([
  'BlockStatement',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'StaticBlock',
  'SwitchStatement',
]);

export default defineRule({
  name: 'block-scoped-var',
  summary: 'Finds a `var` used outside the block that declares it.',
  why: 'A `var` lives in the whole function, although it looks as if it belonged to its block. Where the block did not run, it is `undefined`.',
  examples: {
    bad: ['if (ready) {\n  var row = load();\n}\nshow(row);'],
    good: ['var row;\nif (ready) {\n  row = load();\n}\nshow(row);'],
  },
  messages: {
    outside: '`{{name}}` is used outside the block that declares it. Declare it further out.',
    declared: 'It is declared here.',
  },
  visit: ({ scopes, report }) => ({
    VariableDeclaration(node) {
      const block = node.kind === 'var' && findAncestor(node, isBlock);
      if (!block) return;
      for (const { name, references } of new Set(scopes.declaredBy(node))) {
        for (const identifier of new Set(references.map((reference) => reference.identifier))) {
          if (contains(block, identifier)) continue;
          report({
            node: identifier,
            messageId: 'outside',
            data: { name },
            related: [{ node, messageId: 'declared' }],
          });
        }
      }
    },
  }),
});
