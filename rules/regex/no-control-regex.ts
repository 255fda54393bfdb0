import type { AST } from '@eslint-community/regexpp';
import { defineRule } from 'tslint-ng';
import { partsOfPattern } from '../shared/regex/syntax.ts';
import { visitWrittenRegexes } from './shared/regex-uses.ts';

/** `\n`, `\t` and `\cA` say by name what they are. */
function isUnnamedControl({ value, raw }: AST.Character): boolean {
  return value < 0x20 && (raw.endsWith(String.fromCharCode(value)) || /^\\[ux]/.test(raw));
}

export default defineRule({
  name: 'no-control-regex',
  summary: 'Finds control characters in regular expressions.',
  why: 'The characters from `\\x00` to `\\x1f` are rare in text, so one in a pattern is often a mistyped code. Escapes with names, such as `\\t` and `\\n`, are allowed.',
  examples: { bad: ['const space = /\\x02/;'], good: ['const space = /\\x20/;', 'const tab = /\\t/;'] },
  presets: { 'js-recommended': true },
  messages: { control: 'This pattern matches control characters ({{codes}}). Check that they are meant.' },
  visit: ({ scopes, report }) =>
    visitWrittenRegexes(scopes, ({ patternNode, pattern, flags = '' }) => {
      if (!/\\[ux]|\p{Cc}/u.test(pattern)) return;
      const controls = partsOfPattern(pattern, flags, 'Character').filter(isUnnamedControl);
      const codes = new Set(controls.map(({ value }) => `\`\\x${value.toString(16).padStart(2, '0')}\``));
      if (codes.size > 0) report({ node: patternNode, messageId: 'control', data: { codes: [...codes].join(', ') } });
    }),
});
