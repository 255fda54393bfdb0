import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-regex-spaces.ts';

new RuleTester().run(rule, {
  valid: ['/a b {2}[  ]c  +/;', String.raw`/a \ b/;`, "RegExp('a  b', flags);"],
  invalid: [
    { code: '[|/^   a  b/|];', output: '/^ {3}a {2}b/;', message: '3 spaces' },
    { code: '[|/a   ?/|];', output: '/a {2} ?/;' },
    { code: "[|new RegExp('id  =', 'g')|];", output: "new RegExp('id {2}=', 'g');" },
    String.raw`[|RegExp('\\d  =')|];`,
  ],
});
