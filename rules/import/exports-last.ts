import { defineRule } from 'tslint-ng';
import { isNodeOfTypes } from 'tslint-ng/ast';

const isExport = isNodeOfTypes(['ExportAllDeclaration', 'ExportDefaultDeclaration', 'ExportNamedDeclaration']);

export default defineRule({
  name: 'import/exports-last',
  summary: 'Finds exports that other statements follow.',
  why: 'With all exports at the end of the file, one look shows what the module offers.',
  examples: {
    bad: ['export const width = 2;\nconst height = 3;'],
    good: ['const height = 3;\nexport const width = 2;'],
  },
  messages: { early: 'Other statements follow this export. Move it to the end of the file.' },
  visit: ({ report }) => ({
    Program({ body }) {
      const lastOther = body.findLastIndex((statement) => !isExport(statement));
      for (const node of body.slice(0, lastOther + 1)) if (isExport(node)) report({ node, messageId: 'early' });
    },
  }),
});
