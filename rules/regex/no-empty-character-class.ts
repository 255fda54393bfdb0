import { defineRule } from 'tslint-ng';
import { isRegexLiteral } from 'tslint-ng/ast';
import { partsOfPattern } from '../shared/regex/syntax.ts';

export default defineRule({
  name: 'no-empty-character-class',
  summary: 'Finds `[]` in regular expression literals.',
  why: 'An empty class matches no character, so the pattern around it can never match. To match the brackets themselves, escape them.',
  examples: { bad: ['const list = /string[]/;'], good: ['const list = /string\\[\\]/;', 'const any = /[^]/;'] },
  presets: { 'js-recommended': true },
  messages: { empty: '`[]` matches nothing. Fill it, or escape the brackets.' },
  visit: ({ report }) => ({
    Literal(node) {
      if (!isRegexLiteral(node) || !node.regex.pattern.includes('[]')) return;
      for (const { raw } of partsOfPattern(node.regex.pattern, node.regex.flags, 'CharacterClass')) {
        if (raw === '[]') report({ node, messageId: 'empty' });
      }
    },
  }),
});
