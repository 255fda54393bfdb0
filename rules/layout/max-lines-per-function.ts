import { defineRule, option } from 'tslint-ng';
import { functionHeadRange, methodOf, type FunctionNode } from 'tslint-ng/ast';
import { commentLinesOf } from './shared/comment-lines.ts';

const DEFAULT_MAX = 50;

export default defineRule({
  name: 'max-lines-per-function',
  summary: 'Finds functions with too many lines.',
  why: 'A function that does not fit on a screen is hard to hold in mind, and usually has parts that deserve names.',
  examples: {
    bad: [{ code: 'function copy() {\n  read();\n  write();\n}', options: [3] }],
    good: [{ code: 'function copy() {\n  write(read());\n}', options: [3] }],
  },
  options: [
    option
      .anyOf(
        option.integer(),
        option.object({
          IIFEs: option.boolean().default(false).describe('Check functions that are called on the spot too.'),
          max: option.integer().default(DEFAULT_MAX).describe('The most lines allowed.'),
          skipBlankLines: option.boolean().default(false).describe('Do not count lines that hold only white space.'),
          skipComments: option.boolean().default(false).describe('Do not count lines that hold only comments.'),
        }),
      )
      .default(DEFAULT_MAX)
      .describe('The most lines allowed, alone or with what to count.'),
  ],
  messages: { tooLong: 'This function has {{count}} lines, and the limit is {{max}}. Split it.' },
  visit({ source, options: [given], report }) {
    const { max, IIFEs, skipBlankLines, skipComments } =
      typeof given === 'number' ? { max: given, IIFEs: false, skipBlankLines: false, skipComments: false } : given;
    let commentLines: Set<number> | undefined;

    function isSkipped(text: string, line: number): boolean {
      return (
        (skipBlankLines && text.trim() === '') || (skipComments && (commentLines ??= commentLinesOf(source)).has(line))
      );
    }

    return {
      'ArrowFunctionExpression, FunctionDeclaration, FunctionExpression'(node: FunctionNode) {
        if (!IIFEs && node.parent.type === 'CallExpression' && node.parent.callee === node) return;
        const { start, end } = (methodOf(node) ?? node).loc;
        if (end.line - start.line < max) return;
        const lines = source.lines.slice(start.line - 1, end.line);
        const count = lines.filter((text, index) => !isSkipped(text, start.line + index)).length;
        if (count <= max) return;
        const range = functionHeadRange(node, source, { includeDecorators: true });
        report({ range, messageId: 'tooLong', data: { count, max } });
      },
    };
  },
});
