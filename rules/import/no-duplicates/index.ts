import { defineRule, fixOrSuggest, option, type TSESTree } from 'tslint-ng';
import { addToGroup } from '../../shared/collections.ts';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { importsDefaultType, importsNamespace } from '../shared/import-syntax.ts';
import { moduleIdentityOf } from '../shared/origins.ts';
import { mergeKeepsLoading } from './loading.ts';
import { merge, mergeableOf } from './merge.ts';

/** Imports of one module are duplicates only if they have the same form, since others cannot be one statement. */
function formOf(node: TSESTree.ImportDeclaration, preferInline: boolean): string {
  const kind = isMarkedAsType(node) ? 'type' : 'value';
  if (importsNamespace(node)) return `${kind} namespace`;
  if (preferInline) return 'values';
  if (importsDefaultType(node)) return 'type default';
  return kind === 'type' || node.specifiers.some(isMarkedAsType) ? 'types' : 'values';
}

export default defineRule({
  name: 'import/no-duplicates',
  summary: 'Finds a module that several statements import.',
  why: 'One statement for each module shows all that the file takes from it. A namespace import may stand beside named ones, and imports of types beside those of values.',
  examples: {
    bad: ["import { add } from './cart';\nimport { total } from './cart';"],
    good: ["import { add, total } from './cart';\nimport type { Cart } from './cart';"],
  },
  presets: { import: 'warn' },
  fixable: true,
  options: [
    option.object({
      considerQueryString: option
        .boolean()
        .default(true)
        .describe('Count `./a?raw` and `./a?url` as different modules.'),
      'prefer-inline': option
        .boolean()
        .default(false)
        .describe('Demand that types join the import of values, each with its own `type`.'),
    }),
  ],
  messages: {
    duplicate: '`{{name}}` is imported more than once. Merge the imports.',
    merge: 'Merge the imports, which may change if or when the module is loaded.',
  },
  visit(context) {
    const {
      source,
      options: [settings],
      report,
    } = context;

    function check({ body }: TSESTree.Program | TSESTree.TSModuleBlock): void {
      const groups = new Map<string, TSESTree.ImportDeclaration[]>();
      for (const node of body) {
        if (node.type !== 'ImportDeclaration') continue;
        const name = settings.considerQueryString ? node.source.value : node.source.value.replace(/\?.*/s, '');
        const attributes = node.attributes.map(({ key, value }) => [source.textOf(key), value.value]);
        const key = [moduleIdentityOf(name), formOf(node, settings['prefer-inline']), node.phase, attributes];
        addToGroup(groups, JSON.stringify(key), node);
      }
      for (const imports of groups.values()) {
        if (imports.length === 1) continue;
        const mergeable = mergeableOf(imports, source);
        const edits =
          mergeable &&
          fixOrSuggest(mergeKeepsLoading(mergeable, context), {
            messageId: 'merge',
            fix: (edit) => merge(mergeable, edit, source),
          });
        for (const [index, { source: node }] of imports.entries()) {
          report({ node, messageId: 'duplicate', data: { name: node.value }, ...(index === 0 && edits) });
        }
      }
    }

    return { Program: check, TSModuleBlock: check };
  },
});
