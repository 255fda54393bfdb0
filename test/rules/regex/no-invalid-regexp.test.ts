import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-invalid-regexp.ts';

new RuleTester().run(rule, {
  valid: [
    "new RegExp('(?<year>20..)', 'dgu');",
    "new RegExp('a{', flags);",
    "function make(RegExp) { RegExp('('); }",
    { code: "new RegExp('draft', 'xg');", options: [{ allowConstructorFlags: ['x'] }] },
  ],
  invalid: [
    { code: "[|new RegExp('(draft', flags)|];", message: /^Unterminated group, so/ },
    "[|RegExp('a{', 'u')|];",
    { code: "[|RegExp(pattern, 'gx')|];", message: '`x` is not a flag' },
    { code: "[|RegExp('a', 'gig')|];", message: '`g` is given twice' },
    { code: "[|RegExp('a', 'vu')|];", message: 'exclude each other' },
  ],
});
