import { defineRule, option } from 'tslint-ng';

export default defineRule({
  name: 'max-classes-per-file',
  summary: 'Finds files with too many classes.',
  why: 'A class is easier to find, and to read alone, in a file that is named for it.',
  examples: {
    bad: ['class Invoice {}\nclass Receipt {}'],
    good: ['class Invoice {}', { code: 'class Invoice {}\nclass Receipt {}', options: [2] }],
  },
  options: [
    option
      .anyOf(
        option.integer(1),
        option.object({
          ignoreExpressions: option.boolean().default(false).describe('Do not count class expressions.'),
          max: option.integer(1).default(1).describe('The most classes allowed.'),
        }),
      )
      .default(1)
      .describe('The most classes allowed, alone or with what to count.'),
  ],
  messages: { tooMany: 'This file has {{count}} classes, and the limit is {{max}}. Move some to other files.' },
  visit({ options: [given], report }) {
    const { max, ignoreExpressions } = typeof given === 'number' ? { max: given, ignoreExpressions: false } : given;
    let count = 0;
    return {
      [ignoreExpressions ? 'ClassDeclaration' : 'ClassDeclaration, ClassExpression']() {
        count++;
      },
      'Program:exit'({ body, range }) {
        if (count <= max) return;
        const [start, end] = [body[0]?.range ?? range, body.at(-1)?.range ?? range];
        report({ range: [start[0], end[1]], messageId: 'tooMany', data: { count, max } });
      },
    };
  },
});
