import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isNodeOfTypes, specifierNameOf } from 'tslint-ng/ast';
import { targetsOf } from '../shared/syntax/binding-patterns.ts';

const isTypeOrNamespace = isNodeOfTypes(['TSInterfaceDeclaration', 'TSModuleDeclaration', 'TSTypeAliasDeclaration']);

/** Whether the statement is a default export, or makes the file more than a list of values. */
function exemptsFile(node: TSESTree.Node): boolean {
  if (node.type !== 'ExportNamedDeclaration')
    return node.type === 'ExportDefaultDeclaration' || node.type === 'ExportAllDeclaration';
  return (
    isTypeOrNamespace(node.declaration) ||
    node.specifiers.some(({ exported }) => specifierNameOf(exported) === 'default')
  );
}

/** The place to report, once for each name that the statement exports. */
function exportsOf(node: TSESTree.Node): TSESTree.Node[] {
  if (node.type !== 'ExportNamedDeclaration') return [];
  if (!node.declaration) return node.specifiers;
  if (node.declaration.type !== 'VariableDeclaration') return [node];
  return node.declaration.declarations.flatMap(({ id }) => targetsOf(id)).map(() => node);
}

export default defineRule({
  name: 'import/prefer-default-export',
  summary: 'Finds modules that export one name and have no default export.',
  why: 'Where a module is one thing, a default export says so. Modules that export types or use `export *` are left out.',
  examples: {
    bad: ['export function total() {}'],
    good: ['export default function total() {}', 'export const width = 2;\nexport const height = 3;'],
  },
  options: [
    option.object({
      target: option
        .choice(['single', 'any'])
        .default('single')
        .describe('With `any`, every module that has exports needs a default one.'),
    }),
  ],
  messages: {
    single: 'This is the only export of the module. Make it the default export.',
    any: 'This module has exports, but no default export. Add one.',
  },
  visit: ({ options: [{ target }], report }) => ({
    Program({ body }) {
      if (body.some(exemptsFile)) return;
      const exports = body.flatMap(exportsOf);
      const last = exports.at(-1);
      if (last && (target === 'any' || exports.length === 1)) report({ node: last, messageId: target });
    },
  }),
});
