import { defineRule, option } from 'tslint-ng';
import { regexFrom } from '../shared/options/patterns.ts';
import { isLinterDirective, scriptCommentsOf } from './shared/directives.ts';

export default defineRule({
  name: 'no-inline-comments',
  summary: 'Finds comments on the same line as code.',
  why: 'A comment beside code makes the line long and is easy to miss. Directives for the linter, and the braces that a comment needs in JSX, are allowed.',
  examples: { bad: ['const delay = 30; // seconds'], good: ['// In seconds.\nconst delay = 30;'] },
  options: [option.object({ ignorePattern: option.pattern().describe('Allow comments that match.') })],
  messages: { inline: 'This comment shares a line with code. Move it to a line of its own.' },
  visit: ({ source, options: [{ ignorePattern }], report }) => ({
    Program() {
      for (const comment of scriptCommentsOf(source)) {
        const { start, end } = comment.loc;
        const before = source.lines[start.line - 1]!.slice(0, start.column).trim();
        const after = source.lines[end.line - 1]!.slice(end.column).trim();
        if ((!before && !after) || isLinterDirective(comment)) continue;
        if (ignorePattern && regexFrom(ignorePattern).test(comment.value)) continue;
        const hasOnlyBraces = /^\{?$/u.test(before) && /^\}?$/u.test(after);
        if (hasOnlyBraces && source.nodeAt(comment.range[0]).type === 'JSXEmptyExpression') continue;
        report({ node: comment, messageId: 'inline' });
      }
    },
  }),
});
