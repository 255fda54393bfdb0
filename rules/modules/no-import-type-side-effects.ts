import { defineRule, fixOrSuggest } from 'tslint-ng';
import { hasOnlyTypeSpecifiers } from '../shared/syntax/module-syntax.ts';
import { typeMarkAffectsLoading } from '../shared/syntax/module-loading.ts';
import { markStatementAsType } from '../shared/edits/type-keyword.ts';

export default defineRule({
  name: 'no-import-type-side-effects',
  summary: 'Finds imports in which every name has a `type` of its own.',
  why: "Under `verbatimModuleSyntax`, `import { type A } from 'a'` compiles to `import {} from 'a'`, which still loads and runs the module. `import type` leaves nothing behind. Where the edit would stop a module from being loaded, it is only suggested.",
  examples: {
    bad: ["import { type Cart, type Item } from './cart.ts';"],
    good: ["import type { Cart, Item } from './cart.ts';", "import { type Cart, total } from './cart.ts';"],
  },
  presets: { all: true },
  fixable: true,
  messages: {
    staysLoaded:
      'This imports only types, yet `verbatimModuleSyntax` keeps it and loads the module. Use `import type`.',
    useImportType: 'Use `import type`.',
  },
  visit: (context) => ({
    ImportDeclaration(node) {
      if (!hasOnlyTypeSpecifiers(node)) return;
      context.report({
        node,
        messageId: 'staysLoaded',
        ...fixOrSuggest(node.attributes.length === 0 && !typeMarkAffectsLoading(node, context), {
          messageId: 'useImportType',
          fix: (edit) => markStatementAsType(node, edit, context.source),
        }),
      });
    },
  }),
});
