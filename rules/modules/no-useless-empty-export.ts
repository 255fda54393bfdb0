import { defineRule, fixOrSuggest, type TSESTree } from 'tslint-ng';
import { isMarkedAsType } from '../shared/syntax/module-syntax.ts';
import { rangeWithLine } from '../shared/edits/ranges.ts';

function isEmptyExport(node: TSESTree.Node): node is TSESTree.ExportNamedDeclaration {
  return node.type === 'ExportNamedDeclaration' && !node.declaration && node.specifiers.length === 0;
}

function makesModule(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ExportAllDeclaration':
    case 'ExportDefaultDeclaration':
    case 'ImportDeclaration':
    case 'TSExportAssignment':
      return true;
    case 'ExportNamedDeclaration':
      return !isEmptyExport(node);
    case 'TSImportEqualsDeclaration':
      return node.moduleReference.type === 'TSExternalModuleReference';
    default:
      return false;
  }
}

export default defineRule({
  name: 'no-useless-empty-export',
  summary: 'Finds `export {}` in files that are modules without it.',
  why: '`export {}` makes a module of a file that has no other import or export. Beside one, it does nothing. Declaration files are passed over: there it keeps the declarations without `export` private.',
  examples: {
    bad: ['export const limit = 10;\nexport {};'],
    good: ['export const limit = 10;', 'const limit = 10;\nexport {};'],
  },
  presets: { all: true },
  fixable: true,
  messages: {
    useless: 'This exports nothing, and the file is a module without it. Remove it.',
    remove: 'Remove it, and with it the loading of its module.',
  },
  visit: ({ source, report }) => ({
    Program({ body }) {
      if (source.isDeclarationFile || !body.some(makesModule)) return;
      for (const node of body.filter(isEmptyExport)) {
        report({
          node,
          messageId: 'useless',
          ...fixOrSuggest(!node.source || isMarkedAsType(node), {
            messageId: 'remove',
            fix: (edit) => edit.remove(rangeWithLine(node, source)),
          }),
        });
      }
    },
  }),
});
