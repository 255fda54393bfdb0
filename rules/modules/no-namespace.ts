import { defineRule, option, type TSESTree } from 'tslint-ng';
import { findAncestor, hasModifier } from 'tslint-ng/ast';
import { isNamespace } from './shared/namespaces.ts';

function isDeclared(node: TSESTree.Node): boolean {
  return hasModifier(node, 'declare');
}

export default defineRule({
  name: 'no-namespace',
  summary: 'Finds namespaces.',
  why: "Namespaces predate JavaScript's modules. They compile to objects that bundlers cannot trim, and tools that only strip types cannot run them. A file with exports does the same job.",
  examples: {
    bad: ['namespace Billing {\n  export const rate = 0.2;\n}'],
    good: ['export const rate = 0.2;', "declare module 'legacy-billing' {}"],
  },
  presets: { recommended: true },
  options: [
    option.object({
      allowDeclarations: option.boolean().default(false).describe('Allow `declare namespace` and all that it holds.'),
      allowDefinitionFiles: option.boolean().default(true).describe('Allow namespaces in declaration files.'),
    }),
  ],
  messages: {
    namespace: 'A namespace does what a module does, in a way that only TypeScript knows. Export from a file instead.',
  },
  visit: ({ source, options: [{ allowDeclarations, allowDefinitionFiles }], report }) => ({
    TSModuleDeclaration(node) {
      if (!isNamespace(node) || (allowDefinitionFiles && source.isDeclarationFile)) return;
      if (allowDeclarations && (isDeclared(node) || findAncestor(node, isDeclared))) return;
      report({ node, messageId: 'namespace' });
    },
  }),
});
