import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/prefer-regex-literals.ts';

const options = [{ disallowRedundantWrapping: true }];

new RuleTester().run(rule, {
  valid: [
    "RegExp(); RegExp(text); RegExp('a', flags); RegExp('a', 'g', 1); RegExp(`${a}`); RegExp(tag`a`); RegExp(/a/);",
    '(String) => RegExp(String.raw`a`);',
  ],
  invalid: [
    { code: "[|new RegExp('a/\\\\/\\n\\\\\\\\\\t', `g`)|];", suggestions: ['/a\\/\\/\\n\\\\\\t/g;'] },
    { code: 'go()\n[|RegExp(String.raw`\\d`)|].test(a)', suggestions: ['go()\n;/\\d/.test(a)'] },
    { code: "[|globalThis.RegExp('')|];", suggestions: ['/(?:)/;'] },
    { code: "[|RegExp('(')|]; [|RegExp('a', 'gg')|]; [|RegExp('\\0')|];" },
    { code: '[|RegExp(/a/i)|];', options, suggestions: ['/a/i;'], messageId: 'wrapped' },
    { code: "[|RegExp(/a/i, 'g')|];", options, suggestions: ['/a/g;', '/a/ig;'] },
    { code: "[|RegExp(/a/i, 'gi')|];", options, suggestions: ['/a/gi;'] },
  ],
});
