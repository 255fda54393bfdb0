import { defineRule, fixOrSuggest, option, type Edit, type Editor, type Source, type TSESTree } from 'tslint-ng';
import { isDirective } from 'tslint-ng/ast';
import type { FileContext } from '../shared/contexts.ts';
import { rangeWithLine } from '../shared/edits/ranges.ts';
import { isRelative } from './shared/origins.ts';
import { isImportStatement, specifierOf, type ImportStatement } from './shared/references.ts';
import { hasAttachedComment, rangeWithComments } from './shared/statement-lines.ts';

/** The compiler turns an import into a `require` call in the same place, unless it is told to write ES modules. */
function hoistsImports({ source, compilerOptions }: FileContext): boolean {
  if (!source.isTypeScript || source.path.endsWith('.mts')) return true;
  return !source.path.endsWith('.cts') && /^(?:es|preserve)/.test(String(compilerOptions['module']));
}

function isUsedAbove(node: ImportStatement, { scopes }: FileContext): boolean {
  return scopes
    .declaredBy(node)
    .some(({ references }) => references.some(({ identifier }) => identifier.range[0] < node.range[0]));
}

function moveUp(imports: ImportStatement[], firstOther: TSESTree.Node, edit: Editor, source: Source): Edit[] {
  const { body } = source.ast;
  const previous = body[body.findIndex((statement) => statement === firstOther) - 1];
  const lineBreak = `\n${source.indentOf(firstOther)}`;
  const text = imports.map((node) => source.textOf(node)).join(lineBreak);
  return [
    previous
      ? edit.insertAfter(rangeWithComments(previous, source), lineBreak + text)
      : edit.insertBefore(firstOther, text + lineBreak),
    ...imports.map((node) => edit.remove(rangeWithLine(node, source))),
  ];
}

export default defineRule({
  name: 'import/first',
  summary: 'Finds imports that come after other statements.',
  why: 'An ES module loads all its imports before it runs any statement, wherever they stand. Code above an import looks as if it ran first, and does not.',
  examples: {
    bad: ["process.env.MODE = 'test';\nimport { start } from './app';"],
    good: ["import { start } from './app';\nstart('test');"],
  },
  fixable: true,
  options: [
    option
      .choice(['absolute-first', 'disable-absolute-first'])
      .describe('With `absolute-first`, packages must also come before relative imports.'),
  ],
  messages: {
    late: 'This import comes after other statements. Move it to the top of the file.',
    afterRelative: 'Move this import above the relative imports.',
    move: 'Move the imports to the top.',
  },
  visit: (context) => ({
    Program({ body }) {
      const { source, options, report } = context;
      const imports = body.filter(isImportStatement);
      if (options[0] === 'absolute-first') {
        let sawRelative = false;
        for (const node of imports) {
          const specifier = specifierOf(node);
          if (!specifier) continue;
          const place = node.type === 'ImportDeclaration' ? specifier : node.moduleReference;
          if (isRelative(specifier.value)) sawRelative = true;
          else if (sawRelative) report({ node: place, messageId: 'afterRelative' });
        }
      }

      const firstOther = body.find((node) => !isImportStatement(node) && !isDirective(node));
      const late = imports.filter((node) => firstOther && node.range[0] > firstOther.range[0]);
      if (!firstOther || late.length === 0) return;
      // Imports keep their order, so one that stays holds back those below it.
      const stuck = late.findIndex((node) => isUsedAbove(node, context));
      const movable = stuck === -1 ? late : late.slice(0, stuck);
      const end = movable.at(-1)?.range[0] ?? 0;
      const isSafe =
        hoistsImports(context) &&
        movable.every((node) => node.type === 'ImportDeclaration' && !hasAttachedComment(node, source)) &&
        !(firstOther === body[0] && hasAttachedComment(firstOther, source)) &&
        !body.some((node) => node.type.startsWith('Export') && 'source' in node && node.source && node.range[0] < end);
      const move = fixOrSuggest(isSafe, {
        messageId: 'move',
        fix: (edit) => moveUp(movable, firstOther, edit, source),
      });
      for (const node of late) report({ node, messageId: 'late', ...(movable.includes(node) && move) });
    },
  }),
});
