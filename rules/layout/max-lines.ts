import { defineRule, option } from 'tslint-ng';
import { commentLinesOf } from './shared/comment-lines.ts';

const DEFAULT_MAX = 300;

export default defineRule({
  name: 'max-lines',
  summary: 'Finds files with too many lines.',
  why: 'A long file usually does several things, and is easier to read and to change once they are apart.',
  examples: {
    bad: [{ code: 'open();\nread();\nclose();', options: [2] }],
    good: [{ code: 'open();\n\nclose();', options: [{ max: 2, skipBlankLines: true }] }],
  },
  options: [
    option
      .anyOf(
        option.integer(),
        option.object({
          max: option.integer().default(DEFAULT_MAX).describe('The most lines allowed.'),
          skipBlankLines: option.boolean().default(false).describe('Do not count lines that hold only white space.'),
          skipComments: option.boolean().default(false).describe('Do not count lines that hold only comments.'),
        }),
      )
      .default(DEFAULT_MAX)
      .describe('The most lines allowed, alone or with what to count.'),
  ],
  messages: { tooLong: 'This file has {{count}} lines, and the limit is {{max}}. Split it.' },
  visit: ({ source, options: [given], report }) => ({
    Program() {
      const { max, skipBlankLines, skipComments } =
        typeof given === 'number' ? { max: given, skipBlankLines: false, skipComments: false } : given;
      // A line break at the very end closes the last line, and opens no new one.
      const lines = source.lines.length > 1 && source.lines.at(-1) === '' ? source.lines.slice(0, -1) : source.lines;
      if (lines.length <= max) return;
      const commentLines = skipComments ? commentLinesOf(source) : undefined;
      const counted = lines.flatMap((text, index) =>
        (skipBlankLines && text.trim() === '') || commentLines?.has(index + 1) ? [] : index + 1,
      );
      const line = counted[max];
      if (line === undefined) return;
      const start = source.offsetAt({ line, column: 0 });
      report({ range: [start, source.text.length], messageId: 'tooLong', data: { count: counted.length, max } });
    },
  }),
});
