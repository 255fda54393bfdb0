import { defineRule } from 'tslint-ng';
import { replaceApart } from 'tslint-ng/ast';
import { rangeWithLine } from '../shared/edits/ranges.ts';
import { bracesAfterDefault, bracesOf, defaultSpecifierOf, namedSpecifiersOf } from './shared/import-syntax.ts';

export default defineRule({
  name: 'import/no-empty-named-blocks',
  summary: 'Finds imports with empty braces.',
  why: 'Empty braces are left over from a removed name. They leave open whether the module is still needed.',
  examples: {
    bad: ["import {} from './cart';", "import cart, {} from './cart';"],
    good: ["import './cart';", "import cart from './cart';"],
  },
  fixable: true,
  messages: {
    empty: 'These braces import nothing. Remove them.',
    remove: 'Remove the import.',
    keepEffects: 'Import the module for its effects alone.',
  },
  visit: ({ source, report }) => ({
    ImportDeclaration(node) {
      const braces =
        namedSpecifiersOf(node).length === 0 && source.textOf(node).includes('{') && bracesOf(node, source);
      if (!braces) return;
      if (defaultSpecifierOf(node)) {
        report({ node, messageId: 'empty', fix: () => replaceApart(bracesAfterDefault(braces, source), '', source) });
        return;
      }
      report({
        node,
        messageId: 'empty',
        suggestions: [
          { messageId: 'remove', fix: (edit) => edit.remove(rangeWithLine(node, source)) },
          { messageId: 'keepEffects', fix: (edit) => edit.replace([node.range[0], node.source.range[0]], 'import ') },
        ],
      });
    },
  }),
});
