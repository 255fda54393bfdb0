import { defineRule, option, type TSESTree } from 'tslint-ng';
import { ancestorFinder, getDecorators, isFunction } from 'tslint-ng/ast';
import { isImportStatement, requiredSpecifierOf } from './shared/references.ts';
import { rangeWithComments } from './shared/statement-lines.ts';

/** A `require` in one of these is no part of the file's list of imports. */
const NESTING = new Set<string>(['BlockStatement', 'Decorator', 'ObjectExpression']);

const holderOf = ancestorFinder(
  (node) => isFunction(node) || NESTING.has(node.type) || node.parent?.type === 'Program',
);

/** The decorators of an exported class may stand before its statement. */
function firstLineOf(node: TSESTree.Node): number {
  const declaration = ('declaration' in node && node.declaration) || node;
  return Math.min(node.loc.start.line, getDecorators(declaration)[0]?.loc.start.line ?? Infinity);
}

export default defineRule({
  name: 'import/newline-after-import',
  summary: 'Finds a last import or `require` that no empty line follows.',
  why: 'An empty line shows where the imports end and the code of the module starts.',
  examples: {
    bad: ["import { start } from './app';\nstart();"],
    good: ["import { start } from './app';\n\nstart();"],
  },
  fixable: true,
  options: [
    option.object({
      count: option.integer(1).default(1).describe('The number of lines to leave.'),
      exactCount: option.boolean().default(false).describe('Also report more lines than `count`.'),
      considerComments: option.boolean().default(false).describe('Demand the lines before a comment too.'),
    }),
  ],
  messages: { spacing: 'Leave {{lines}} after the last {{kind}}.' },
  visit({ source, options: [{ count, exactCount, considerComments }], report }) {
    const requiring = new Set<TSESTree.Node>();

    function check(node: TSESTree.Node, next: TSESTree.Node | undefined, kind: string): void {
      const { start, end } = node.loc;
      const [comment] = considerComments ? source.commentsAfter(node) : [];
      const isBeforeComment = comment !== undefined && comment.loc.start.line <= end.line + count + 1;
      const nextLine = isBeforeComment ? comment.loc.start.line : next && firstLineOf(next);
      if (nextLine === undefined) return;
      const missing = end.line + count + 1 - nextLine;
      if (missing === 0 || (missing < 0 && !exactCount)) return;
      const lastLineStart = start.line === end.line ? start : { line: end.line, column: 0 };
      const anchor = isBeforeComment ? node : rangeWithComments(node, source);
      report({
        loc: { start: lastLineStart, end },
        messageId: 'spacing',
        data: { kind, lines: count === 1 ? 'one empty line' : `${count} empty lines` },
        fix: missing > 0 ? (edit) => edit.insertAfter(anchor, '\n'.repeat(missing)) : undefined,
      });
    }

    function checkImports({ body: statements }: TSESTree.Program | TSESTree.TSModuleBlock): void {
      for (const [index, node] of statements.entries()) {
        const next = statements[index + 1];
        if (isImportStatement(node) && !(next && isImportStatement(next))) check(node, next, 'import');
        if (requiring.has(node) && next && !requiring.has(next)) check(node, next, '`require`');
      }
    }

    return {
      CallExpression(node) {
        const holder = requiredSpecifierOf(node) && holderOf(node);
        if (holder?.parent?.type === 'Program' && !isFunction(holder) && !NESTING.has(holder.type))
          requiring.add(holder);
      },
      TSModuleBlock: checkImports,
      'Program:exit': checkImports,
    };
  },
});
