import { defineRule } from 'tslint-ng';
import { amdDependenciesOf } from './shared/references.ts';

export default defineRule({
  name: 'import/no-amd',
  summary: 'Finds the `define` and `require` calls of AMD at the top level of a module.',
  why: 'They need a loader of their own, and tools that follow `import` do not see their dependencies.',
  examples: {
    bad: ["define(['./cart'], (cart) => cart.total());"],
    good: ["import cart from './cart';\ncart.total();"],
  },
  messages: { amd: 'This call loads modules with AMD. Use `import`.' },
  visit: ({ scopes, report }) => ({
    CallExpression(node) {
      if (amdDependenciesOf(node) && scopes.of(node).type === 'module') report({ node, messageId: 'amd' });
    },
  }),
});
