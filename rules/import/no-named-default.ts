import { defineRule } from 'tslint-ng';
import { specifierNameOf } from 'tslint-ng/ast';
import { isMarkedAsType } from '../shared/syntax/module-syntax.ts';

export default defineRule({
  name: 'import/no-named-default',
  summary: 'Finds a default export that is imported as `{ default as name }`.',
  why: 'The language has a shorter form for it, which readers know at a glance.',
  examples: {
    bad: ["import { default as cart } from './cart';"],
    good: ["import cart from './cart';"],
  },
  messages: { named: 'Write this as a default import: `import {{name}} from …`.' },
  visit: ({ report }) => ({
    ImportSpecifier(node) {
      if (specifierNameOf(node.imported) !== 'default' || isMarkedAsType(node)) return;
      report({ node: node.local, messageId: 'named', data: { name: node.local.name } });
    },
  }),
});
