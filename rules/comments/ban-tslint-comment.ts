import { defineRule } from 'tslint-ng';
import { LINEBREAK_MATCHER, replaceApart } from 'tslint-ng/ast';
import { rangeWithLine } from '../shared/edits/ranges.ts';

const DIRECTIVE = /^\s*tslint:(?:disable|enable)(?:-line|-next-line)?(?:[:\s]|$)/;

export default defineRule({
  name: 'ban-tslint-comment',
  summary: 'Finds `tslint:disable` and `tslint:enable` comments.',
  why: 'Once a project has left TSLint, its directives are clutter, and the rule names in them are out of date.',
  examples: {
    bad: ['// tslint:disable-next-line:no-console\nconsole.log(total);'],
    good: ['console.log(total);'],
  },
  presets: { stylistic: true },
  fixable: true,
  messages: { directive: 'This comment is a directive for TSLint. Remove it.' },
  visit: ({ source, report }) => ({
    Program() {
      if (!source.text.includes('tslint:')) return;
      for (const node of source.comments) {
        if (!DIRECTIVE.test(node.value)) continue;
        const range = rangeWithLine(node, source);
        // A line break inside a comment can end a statement.
        const keepsBreak = LINEBREAK_MATCHER.test(node.value) && range[1] === node.range[1];
        report({ node, messageId: 'directive', fix: () => replaceApart(range, keepsBreak ? '\n' : '', source) });
      }
    },
  }),
});
