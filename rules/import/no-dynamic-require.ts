import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isStaticTemplate } from 'tslint-ng/ast';
import { isCallOf } from './shared/references.ts';

function isComputed(name: TSESTree.Node | undefined): boolean {
  return name !== undefined && name.type !== 'Literal' && !isStaticTemplate(name);
}

export default defineRule({
  name: 'import/no-dynamic-require',
  summary: 'Finds `require` calls whose module name is computed.',
  why: 'Bundlers, the compiler and readers cannot tell which module such a call loads.',
  examples: {
    bad: ['const texts = require(`./texts/${language}`);'],
    good: ["const texts = require('./texts/en');"],
  },
  options: [option.object({ esmodule: option.boolean().default(false).describe('Also check `import()`.') })],
  messages: { computed: 'Tools cannot tell which module this loads. Give `{{call}}` a string literal.' },
  visit: ({ options: [{ esmodule }], report }) => ({
    CallExpression(node) {
      if (isCallOf(node, 'require') && isComputed(node.arguments[0])) {
        report({ node, messageId: 'computed', data: { call: 'require' } });
      }
    },
    ImportExpression(node) {
      if (esmodule && isComputed(node.source)) report({ node, messageId: 'computed', data: { call: 'import()' } });
    },
  }),
});
