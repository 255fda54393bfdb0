import { defineRule, type TSESTree } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';

export default defineRule({
  name: 'import/no-mutable-exports',
  summary: 'Finds exported `let` and `var` variables.',
  why: 'Importers see each new value of such a variable, so a name that looks constant to them changes under their hands.',
  examples: {
    bad: ['export let retries = 3;', 'let retries = 3;\nexport { retries };'],
    good: ['export const retries = 3;'],
  },
  messages: {
    mutable: 'An exported `{{kind}}` can change while others use it. Use `const`, or export a function that reads it.',
  },
  visit({ scopes, report }) {
    const reported = new Set<TSESTree.Node>();

    function checkDeclaration(node: TSESTree.Node | null | undefined): void {
      if (node?.type !== 'VariableDeclaration' || (node.kind !== 'let' && node.kind !== 'var') || reported.has(node))
        return;
      reported.add(node);
      report({ node, messageId: 'mutable', data: { kind: node.kind } });
    }

    function checkName(name: TSESTree.Node): void {
      if (name.type !== 'Identifier') return;
      for (const { parent } of findVariable(scopes.of(name), name)?.defs ?? []) checkDeclaration(parent);
    }

    return {
      ExportDefaultDeclaration: ({ declaration }) => checkName(declaration),
      ExportNamedDeclaration(node) {
        checkDeclaration(node.declaration);
        if (!node.source) for (const { local } of node.specifiers) checkName(local);
      },
    };
  },
});
