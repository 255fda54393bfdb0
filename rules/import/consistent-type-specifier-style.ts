import { defineRule, fixOrSuggest, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { markStatementAsType, removeTypeKeyword } from '../shared/edits/type-keyword.ts';
import { typeMarkAffectsLoading } from '../shared/syntax/module-loading.ts';
import { hasOnlyTypeSpecifiers, isMarkedAsType } from '../shared/syntax/module-syntax.ts';
import { bracesAfterDefault, bracesOf, namedSpecifiersOf } from './shared/import-syntax.ts';

function splitOffTypes(node: TSESTree.ImportDeclaration, edit: Editor, source: Source): Edit[] {
  const named = namedSpecifiersOf(node);
  const values = named.filter((name) => !isMarkedAsType(name)).map((name) => source.textOf(name));
  const types = named.filter(isMarkedAsType).map((name) => source.textOf([name.imported.range[0], name.range[1]]));
  const braces = bracesOf(node, source)!;
  const end = source.textOf(node).endsWith(';') ? ';' : '';
  const statement = `import type { ${types.join(', ')} } from ${node.source.raw}${end}`;
  return [
    values.length > 0
      ? edit.replace(braces, `{ ${values.join(', ')} }`)
      : edit.remove(bracesAfterDefault(braces, source)),
    edit.insertAfter(node, `\n${source.indentOf(node)}${statement}`),
  ];
}

export default defineRule({
  name: 'import/consistent-type-specifier-style',
  summary: 'Finds `type` marks on imports that are not in the chosen place.',
  why: '`import type { A }` and `import { type A }` import the same name. With one style, readers know where to look for the types.',
  examples: {
    bad: [
      "import { type User } from './user';",
      { code: "import type { User } from './user';", options: ['prefer-inline'] },
    ],
    good: ["import type { User } from './user';"],
  },
  fixable: true,
  options: [
    option
      .choice(['prefer-inline', 'prefer-top-level'])
      .default('prefer-top-level')
      .describe('Whether `type` goes on each name or on the statement.'),
  ],
  messages: {
    inline: 'Mark each name with `type`, in place of the whole import.',
    topLevel: 'Mark the whole import with `type`, in place of each name.',
    split: 'Move `{{name}}` to an `import type` statement.',
    moveMark: 'Move the `type` mark, which changes whether the module is loaded.',
  },
  visit: (context) => ({
    ImportDeclaration(node) {
      const { source, options, report } = context;
      const named = namedSpecifiersOf(node);
      const moveMark = (messageId: 'inline' | 'topLevel', fix: (edit: Editor) => Edit[]): void =>
        report({
          node,
          messageId,
          ...fixOrSuggest(!typeMarkAffectsLoading(node, context), { messageId: 'moveMark', fix }),
        });

      if (options[0] === 'prefer-inline') {
        if (!isMarkedAsType(node) || named.length === 0) return;
        moveMark('inline', (edit) => [
          removeTypeKeyword(node, source),
          ...named.map((name) => edit.insertBefore(name, 'type ')),
        ]);
      } else if (hasOnlyTypeSpecifiers(node)) {
        moveMark('topLevel', (edit) => markStatementAsType(node, edit, source));
      } else {
        for (const specifier of named.filter(isMarkedAsType)) {
          const data = { name: specifier.local.name };
          report({ node: specifier, messageId: 'split', data, fix: (edit) => splitOffTypes(node, edit, source) });
        }
      }
    },
  }),
});
