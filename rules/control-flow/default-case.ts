import { defineRule, option } from 'tslint-ng';
import { regexFrom } from '../shared/option-patterns.ts';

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
      commentPattern: option.pattern().describe('Matches the comment to accept in place of `no default`.'),
    }),
  ],
  messages: { missing: 'This `switch` has no `default` case. Add one, or say in a comment that none is needed.' },
  visit: ({ source, options: [{ commentPattern }], report }) => ({
    SwitchStatement({ cases, discriminant, range }) {
      if (cases.length === 0 || cases.some(({ test }) => !test)) return;
      const pattern = commentPattern ? regexFrom(commentPattern) : /^no default$/iu;
      const comment = source.commentsAfter(cases.at(-1)!).at(-1);
      if (comment && pattern.test(comment.value.trim())) return;
      const [, end] = source.tokenAfter(source.outerRange(discriminant), ')').range;
      report({ range: [range[0], end], messageId: 'missing' });
    },
  }),
});
