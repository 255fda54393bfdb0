import { defineRule, fixOrSuggest, option, type TSESTree } from 'tslint-ng';
import { sortInPlace } from '../shared/edits/reordering.ts';

type Named = TSESTree.VariableDeclarator & { id: TSESTree.Identifier };

export default defineRule({
  name: 'sort-vars',
  summary: 'Finds variables of one declaration that are out of order.',
  why: 'In a sorted list a name is quick to find. Patterns are skipped. Sorting is a fix only if every initialiser is a literal, since others may depend on their order.',
  examples: { bad: ['let width, height;'], good: ['let height, width;'] },
  fixable: true,
  options: [
    option.object({ ignoreCase: option.boolean().default(false).describe('Sort capitals and small letters alike.') }),
  ],
  messages: { unsorted: '`{{name}}` is out of order. Move it before `{{previous}}`.', sort: 'Sort the variables.' },
  visit({ source, options: [{ ignoreCase }], report }) {
    const keyOf = ({ id: { name } }: Named): string => (ignoreCase ? name.toLowerCase() : name);
    return {
      VariableDeclaration(declaration) {
        const all: readonly TSESTree.VariableDeclarator[] = declaration.declarations;
        const named = all.filter((declarator): declarator is Named => declarator.id.type === 'Identifier');
        let [greatest] = named;
        let isFirst = true;
        for (const node of named) {
          if (keyOf(node) >= keyOf(greatest!)) {
            greatest = node;
            continue;
          }
          const isSafe = all.every(({ id, init }) => id.type === 'Identifier' && (!init || init.type === 'Literal'));
          const sorting =
            isFirst && fixOrSuggest(isSafe, { messageId: 'sort', fix: () => sortInPlace(named, keyOf, source) });
          report({
            node,
            messageId: 'unsorted',
            data: { name: node.id.name, previous: greatest!.id.name },
            ...sorting,
          });
          isFirst = false;
        }
      },
    };
  },
});
