import { defineRule, option } from 'tslint-ng';
import { regexFrom } from '../shared/options/patterns.ts';
import { isLinterDirective } from './shared/directives.ts';

/** Written as code points, any character means itself, in a class too. */
function escaped(text: string): string {
  return text.replace(/\W/gu, (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`);
}

export default defineRule({
  name: 'no-warning-comments',
  summary: 'Finds comments that mark unfinished work, such as `TODO` and `FIXME`.',
  why: 'Such a note is easily shipped and forgotten. Do the work, or move the note to where work is tracked.',
  examples: { bad: ['// TODO: handle a timeout'], good: ['// A timeout is handled by the caller.'] },
  options: [
    option.object({
      decoration: option
        .list(option.string())
        .default([])
        .describe('Characters, such as `*`, that may come before a term at the start.'),
      location: option.choice(['start', 'anywhere']).default('start').describe('Where in a comment to look.'),
      terms: option
        .list(option.string())
        .default(['todo', 'fixme', 'xxx'])
        .describe('What to look for, as whole words in any case.'),
    }),
  ],
  messages: { unfinished: 'This comment says "{{term}}". Finish the work, or track it elsewhere.' },
  visit: ({ source, options: [{ terms, location, decoration }], report }) => ({
    Program() {
      for (const term of terms) {
        const wordStart = /^\w/u.test(term) ? '\\b' : '';
        const before = location === 'start' ? `^[\\s${escaped(decoration.join(''))}]*` : wordStart;
        const pattern = regexFrom(before + escaped(term.toLowerCase()) + (/\w$/u.test(term) ? '\\b' : ''));
        for (const comment of source.comments) {
          if (!pattern.test(comment.value.toLowerCase())) continue;
          // The comment that sets this rule's terms has to name them.
          if (isLinterDirective(comment) && comment.value.includes('no-warning-comments')) continue;
          report({ node: comment, messageId: 'unfinished', data: { term } });
        }
      }
    },
  }),
});
