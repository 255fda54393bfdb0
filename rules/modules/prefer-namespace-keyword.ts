import { defineRule } from 'tslint-ng';
import { isNamespace } from './shared/namespaces.ts';

export default defineRule({
  name: 'prefer-namespace-keyword',
  summary: 'Finds namespaces declared with the keyword `module`.',
  why: '`module Name {}` is an old spelling of `namespace Name {}`. It is easily mistaken for a JavaScript module, and TypeScript 7 rejects it.',
  examples: {
    bad: ['module Geometry {}'],
    good: ['namespace Geometry {}', "declare module 'geometry' {}"],
  },
  presets: { recommended: true },
  fixable: true,
  messages: { moduleKeyword: 'This declares a namespace, not a module. Write `namespace`.' },
  visit: ({ source, report }) => ({
    TSModuleDeclaration(node) {
      if (node.kind !== 'module' || !isNamespace(node)) return;
      report({
        node,
        messageId: 'moduleKeyword',
        fix: (edit) => edit.replace(source.firstToken(node, 'module'), 'namespace'),
      });
    },
  }),
});
