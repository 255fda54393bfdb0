import { defineRule, fixOrSuggest, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { typeMarkAffectsLoading } from '../../shared/syntax/module-loading.ts';
import { markStatementAsType } from '../../shared/edits/type-keyword.ts';
import { exportsValue, isInert, isOnlyType } from './meaning.ts';

/** Moves all specifiers but the values to an `export type` of their own. */
function split(
  node: TSESTree.ExportNamedDeclaration,
  values: readonly TSESTree.ExportSpecifier[],
  edit: Editor,
  source: Source,
): Edit[] {
  const listOf = (specifiers: readonly TSESTree.ExportSpecifier[]): string =>
    `{ ${specifiers.map(({ local, exported }) => source.textOf([local.range[0], exported.range[1]])).join(', ')} }`;
  const staying = new Set(values);
  const moving = node.specifiers.filter((specifier) => !staying.has(specifier));
  const from = node.source ? ` from ${source.textOf(node.source)}` : '';
  return [
    edit.insertBefore(node, `export type ${listOf(moving)}${from};\n${source.indentOf(node)}`),
    edit.replace([source.firstToken(node, '{').range[0], source.firstToken(node, '}').range[1]], listOf(values)),
  ];
}

export default defineRule({
  name: 'consistent-type-exports',
  summary: 'Finds exports of types that are not marked with `type`.',
  why: 'A compiler that sees one file at a time cannot tell that a re-exported name is a type, and emits an export of something that does not exist. `export type` settles it. Where the edit would stop a module with code in it from being loaded, it is only suggested.',
  examples: {
    bad: ['interface Route {}\nexport { Route };'],
    good: ['interface Route {}\nexport type { Route };'],
  },
  presets: { all: true },
  needsTypes: true,
  typescriptOnly: true,
  fixable: true,
  options: [
    option.object({
      fixMixedExportsWithInlineTypeSpecifier: option
        .boolean()
        .default(false)
        .describe('Fix an export of both values and types with `{ type A, b }`, instead of splitting it.'),
    }),
  ],
  messages: {
    onlyTypes: 'This exports only types. Use `export type`.',
    someTypes: 'No value stands behind {{names}}. Mark that in the export with `type`.',
    useExportType: 'Use `export type`, which does not load the module.',
  },
  visit(context) {
    const { source, types, report } = context;
    const [{ fixMixedExportsWithInlineTypeSpecifier: inline }] = context.options;

    async function reportWhole(
      node: TSESTree.ExportAllDeclaration | TSESTree.ExportNamedDeclaration,
      dropsLoading: boolean,
    ): Promise<void> {
      const isSafe =
        node.attributes.length === 0 && (!dropsLoading || (await isInert(await types.symbolAt(node.source!), types)));
      report({
        node,
        messageId: 'onlyTypes',
        ...fixOrSuggest(isSafe, { messageId: 'useExportType', fix: (edit) => markStatementAsType(node, edit, source) }),
      });
    }

    async function checkSpecifiers(node: TSESTree.ExportNamedDeclaration): Promise<void> {
      const unmarked = node.specifiers.filter((specifier) => !isMarkedAsType(specifier));
      const verdicts = await Promise.all(
        unmarked.map(async ({ exported }) => isOnlyType(await types.symbolAt(exported), types)),
      );
      const typeNames = unmarked.filter((_, index) => verdicts[index]);
      const values = unmarked.filter((_, index) => !verdicts[index]);
      if (typeNames.length === 0) return;
      if (values.length === 0) return reportWhole(node, typeMarkAffectsLoading(node, context));
      report({
        node,
        messageId: 'someTypes',
        data: { names: typeNames.map(({ local }) => `\`${source.textOf(local)}\``).join(', ') },
        fix: (edit) =>
          inline
            ? typeNames.map((specifier) => edit.insertBefore(specifier, 'type '))
            : split(node, values, edit, source),
      });
    }

    return {
      ExportNamedDeclaration: (node) => (node.declaration || isMarkedAsType(node) ? undefined : checkSpecifiers(node)),
      async ExportAllDeclaration(node) {
        if (isMarkedAsType(node)) return;
        const module = await types.symbolAt(node.source);
        // The compiler keeps an `export *`, whatever it exports.
        if (module && !(await exportsValue(module, types))) await reportWhole(node, !source.isDeclarationFile);
      },
    };
  },
});
