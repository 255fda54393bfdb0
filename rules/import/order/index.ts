import { defineRule, fixOrSuggest, type Fix, type Range, type TSESTree } from 'tslint-ng';
import { isMarkedAsType } from '../../shared/syntax/module-syntax.ts';
import { namedSpecifiersOf } from '../shared/import-syntax.ts';
import { isCoreModule } from '../shared/origins.ts';
import { requiredSpecifierOf } from '../shared/references.ts';
import { rangeWithComments } from '../shared/statement-lines.ts';
import { importsIn, isPlainImport, type Import } from './imports.ts';
import { hasHeading, linesOf, moveName, moveStatement } from './moves.ts';
import { assignmentItems, isExportsObject, propertyItems, sortsNamesOf, specifierItems } from './names.ts';
import { mistakeIn, orderOption } from './options.ts';
import { misplacementsIn, type Item, type Misplacement } from './sorting.ts';
import { spacingProblemOf } from './spacing.ts';

export default defineRule({
  name: 'import/order',
  summary: 'Finds imports that are out of order.',
  why: "A fixed order makes an import easy to find, and spares merge conflicts. Modules run in the order of their imports, so `--fix` moves only what cannot matter: types, Node's own modules and names in braces. Other moves are suggestions. A module is `internal` if the tsconfig's `paths` or the setting `import/internal-regex` matches its name, and `builtin` also if `import/core-modules` lists it.",
  examples: {
    bad: ["import { total } from './cart';\nimport path from 'node:path';"],
    good: ["import path from 'node:path';\nimport React from 'react';\nimport { total } from './cart';"],
  },
  fixable: true,
  options: [orderOption],
  checkOptions: ([settings]) => mistakeIn(settings),
  messages: {
    misplaced: 'Move {{item}} {{side}} {{other}}.',
    move: 'Move it, which changes the order in which code runs.',
    noLineBetweenGroups: 'Leave an empty line after this import, since another group follows.',
    noLineAtLongImport: 'Leave an empty line after this import, to set an import of several lines apart.',
    lineInGroup: 'Remove the empty line after this import, since its group goes on.',
    lineBetweenGroups: 'Remove the empty line after this import.',
  },
  visit(context) {
    const {
      source,
      scopes,
      options: [settings],
      report,
    } = context;

    function reportMisplaced({ item, side, other }: Misplacement<Item>, isSafe: boolean, fix: Fix): void {
      const describe = ({ node, name, isType }: Item): string =>
        `${isType ? 'the type import ' : ''}\`${name || source.textOf(node)}\``;
      const data = { item: describe(item), side, other: describe(other) };
      report({ node: item.node, messageId: 'misplaced', data, ...fixOrSuggest(isSafe, { messageId: 'move', fix }) });
    }

    function runsNoCode(node: TSESTree.Node): boolean {
      return isMarkedAsType(node) || (node.type === 'ImportDeclaration' && isCoreModule(node.source.value, {}));
    }

    function checkOrder(imports: readonly Import[], statements: readonly TSESTree.Node[]): void {
      for (const misplacement of misplacementsIn(imports, settings.alphabetize)) {
        const [moved, other] = [misplacement.item.statement, misplacement.other.statement];
        const ends = [statements.indexOf(moved), statements.indexOf(other)];
        const involved = statements.slice(Math.min(...ends), Math.max(...ends) + 1);
        const changesNoLoading = runsNoCode(moved) || involved.every((node) => node === moved || runsNoCode(node));
        const isSafe = changesNoLoading && !hasHeading(moved, source) && !hasHeading(involved[0]!, source);
        reportMisplaced(misplacement, isSafe, () =>
          involved.every(isPlainImport) ? moveStatement(moved, other, source) : undefined,
        );
      }
    }

    function checkSpacing(above: Import, below: Import): void {
      const messageId = spacingProblemOf(above, below, settings, source);
      if (!messageId) return;
      const fix: Fix = (edit) => {
        if (above.statement === below.statement) return undefined;
        if (messageId.startsWith('no')) return edit.insertAfter(rangeWithComments(above.statement, source), '\n');
        const gap: Range = [linesOf(above.statement, source)[1], linesOf(below.statement, source)[0]];
        return source.textOf(gap).trim() === '' ? edit.remove(gap) : undefined;
      };
      report({ node: above.node, messageId, fix });
    }

    function checkNames(items: readonly Item[], isSafe: boolean): void {
      const nodes = items.map(({ node }) => node);
      for (const found of misplacementsIn(items, settings.alphabetize)) {
        reportMisplaced(found, isSafe, () => moveName(found.item.node, found.other.node, nodes, source));
      }
    }

    function checkAssignments({ body }: TSESTree.BlockStatement | TSESTree.Program): void {
      if (!sortsNamesOf('cjsExports', settings)) return;
      for (const found of misplacementsIn(assignmentItems(body, settings, scopes), settings.alphabetize)) {
        reportMisplaced(found, false, () => moveStatement(found.item.node.parent!, found.other.node.parent!, source));
      }
    }

    function checkImports({ body }: TSESTree.Program | TSESTree.TSModuleBlock): void {
      const imports = importsIn(body, settings, context);
      for (let index = 1; index < imports.length; index++) checkSpacing(imports[index - 1]!, imports[index]!);
      checkOrder(imports, body);
    }

    const forStatements = { Program: checkImports, TSModuleBlock: checkImports };
    if (settings.named === false) return forStatements;
    return {
      ...forStatements,
      'Program:exit': checkAssignments,
      BlockStatement: checkAssignments,
      ImportDeclaration(node) {
        if (sortsNamesOf('import', settings)) checkNames(specifierItems(namedSpecifiersOf(node), settings), true);
      },
      ExportNamedDeclaration(node) {
        if (sortsNamesOf('export', settings)) checkNames(specifierItems(node.specifiers, settings), true);
      },
      VariableDeclarator({ id, init }) {
        if (id.type !== 'ObjectPattern' || !init || !requiredSpecifierOf(init)) return;
        if (sortsNamesOf('require', settings)) checkNames(propertyItems(id, settings), false);
      },
      AssignmentExpression({ left, right }) {
        if (right.type !== 'ObjectExpression' || !sortsNamesOf('cjsExports', settings)) return;
        if (isExportsObject(left, scopes)) checkNames(propertyItems(right, settings), false);
      },
    };
  },
});
