import { defineRule, option } from 'tslint-ng';
import { noDefaultCommentOf } from '../shared/syntax/no-default-comments.ts';

export default defineRule({
  name: 'default-case',
  summary: 'Finds `switch` statements with no `default` case.',
  why: 'Without one, a reader cannot tell whether other values were thought of. Where nothing is to be done, end the `switch` with the comment `// no default`.',
  examples: {
    bad: ['switch (key) {\n  case "up":\n    rise();\n}'],
    good: ['switch (key) {\n  case "up":\n    rise();\n  // no default\n}'],
  },
  options: [
    option.object({
      commentPattern: option.pattern().describe('A pattern for the comment to accept in place of `no default`.'),
    }),
  ],
  messages: { missing: 'This `switch` has no `default` case. Add one, or say in a comment that none is needed.' },
  visit: ({ source, options: [{ commentPattern }], report }) => ({
    SwitchStatement(node) {
      const { cases, discriminant, range } = node;
      if (cases.length === 0 || cases.some(({ test }) => !test)) return;
      if (noDefaultCommentOf(node, commentPattern || undefined, source)) return;
      const [, end] = source.tokenAfter(source.outerRange(discriminant), ')').range;
      report({ range: [range[0], end], messageId: 'missing' });
    },
  }),
});
