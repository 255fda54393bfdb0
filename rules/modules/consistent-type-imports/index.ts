import { defineRule, fixOrSuggest, option, type Range, type TSESTree } from 'tslint-ng';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { typeMarkAffectsLoading } from '../../shared/syntax/module-loading.ts';
import { removeTypeKeyword } from '../../shared/edits/type-keyword.ts';
import { isNamed, leavesOnlyImportType, markAsTypes, type Marking } from './marking.ts';
import { ImportUsage } from './usage.ts';

/** For each module, the first `import type { … }` that further names can join. */
function hostsAmong(imports: readonly TSESTree.ImportDeclaration[]): Map<string, TSESTree.ImportDeclaration> {
  const hosts = imports.filter(
    (node) =>
      node.parent.type === 'Program' &&
      isMarkedAsType(node) &&
      node.specifiers.every(isNamed) &&
      node.attributes.length === 0,
  );
  return new Map(hosts.reverse().map((node) => [node.source.value, node]));
}

/** The specifiers if they stand side by side, or else the whole import. */
function rangeAround({ node, types }: Marking): Range {
  const [first, last] = [types[0]!, types.at(-1)!];
  const areAdjacent = node.specifiers.indexOf(last) - node.specifiers.indexOf(first) === types.length - 1;
  return areAdjacent ? [first.range[0], last.range[1]] : node.range;
}

export default defineRule({
  name: 'consistent-type-imports',
  summary: 'Finds imports that are used only as types and do not say so.',
  why: '`import type` tells readers and single-file compilers that an import is gone at run time, so it can cause no cycle and load no code.\n\nUnder `verbatimModuleSyntax`, an edit that would stop a module from being loaded is only suggested. Under `emitDecoratorMetadata`, files with decorators are passed over, since their annotations can become values.',
  examples: {
    bad: ["import { Order } from './orders.ts';\nlet current: Order;", "let current: import('./orders.ts').Order;"],
    good: ["import type { Order } from './orders.ts';\nlet current: Order;"],
  },
  presets: { all: true },
  typescriptOnly: true,
  fixable: true,
  options: [
    option.object({
      disallowTypeAnnotations: option.boolean().default(true).describe('Report `import(…)` in types.'),
      fixStyle: option
        .choice(['separate-type-imports', 'inline-type-imports'])
        .default('separate-type-imports')
        .describe('Whether the fix writes `import type { A }` or `import { type A }`.'),
      prefer: option
        .choice(['type-imports', 'no-type-imports'])
        .default('type-imports')
        .describe('Whether to demand `type` on imports or to forbid it.'),
    }),
  ],
  messages: {
    onlyTypes: 'Everything in this import is used only in types. Mark it with `type`.',
    someTypes: 'Only types use {{names}}. Mark that in the import with `type`.',
    typeKeyword: 'This project does not mark imports with `type`. Remove the keyword.',
    importInType: 'An `import(…)` in a type hides a dependency. Import the name at the top of the file.',
    addType: 'Mark as `type`.',
    removeType: 'Remove `type`.',
  },
  visit(context) {
    const { source, scopes, compilerOptions, report } = context;
    const [{ disallowTypeAnnotations, fixStyle, prefer }] = context.options;
    const usage = new ImportUsage(context);
    const imports: TSESTree.ImportDeclaration[] = [];
    let emitsMetadata = false;

    function requireType(node: TSESTree.ImportDeclaration, host: Marking['host']): void {
      const types = isMarkedAsType(node) || node.phase ? [] : usage.unmarkedTypesOf(node);
      if (types.length === 0) return;
      const isWhole = types.length + node.specifiers.filter(isMarkedAsType).length === node.specifiers.length;
      // An `import type` cannot have attributes.
      if (isWhole && node.attributes.length > 0) return;
      const marking: Marking = { node, types, inline: fixStyle === 'inline-type-imports', host };
      const isSafe = !(leavesOnlyImportType(marking) && typeMarkAffectsLoading(node, context));
      report({
        range: isWhole ? node.range : rangeAround(marking),
        messageId: isWhole ? 'onlyTypes' : 'someTypes',
        data: { names: types.map(({ local }) => `\`${local.name}\``).join(', ') },
        ...fixOrSuggest(isSafe, { messageId: 'addType', fix: (edit) => markAsTypes(marking, edit, source) }),
      });
    }

    /** Whether the compiler drops the import by itself, and the name clashes with no declaration of the file's. */
    function isErasedUnmarked(specifier: TSESTree.ImportClause): boolean {
      return usage.of(specifier) !== 'value' && scopes.declaredBy(specifier)[0]?.defs.length === 1;
    }

    function forbidType(node: TSESTree.ImportDeclaration | TSESTree.ImportClause): void {
      if (!isMarkedAsType(node)) return;
      const isImport = node.type === 'ImportDeclaration';
      const isSafe =
        compilerOptions['verbatimModuleSyntax'] !== true &&
        !emitsMetadata &&
        (isImport ? node.attributes.length === 0 && node.specifiers.every(isErasedUnmarked) : isErasedUnmarked(node));
      report({
        node,
        messageId: 'typeKeyword',
        ...fixOrSuggest(isSafe, { messageId: 'removeType', fix: () => removeTypeKeyword(node, source) }),
      });
    }

    return {
      ImportDeclaration: (node) => void imports.push(node),
      Decorator() {
        emitsMetadata = compilerOptions['emitDecoratorMetadata'] === true;
      },
      TSImportType(node) {
        if (disallowTypeAnnotations) report({ node, messageId: 'importInType' });
      },
      done() {
        if (prefer === 'no-type-imports') {
          for (const node of imports) [node, ...node.specifiers].forEach(forbidType);
        } else if (!emitsMetadata) {
          const hosts = hostsAmong(imports);
          for (const node of imports)
            requireType(node, node.parent.type === 'Program' ? hosts.get(node.source.value) : undefined);
        }
      },
    };
  },
});
