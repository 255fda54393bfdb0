import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/require-unicode-regexp.ts';

const options = [{ requireFlag: 'v' }];

new RuleTester().run(rule, {
  valid: [
    "/a/u; /a/gv; RegExp('a', 'u'); RegExp('a', flags); RegExp(...parts); RegExp(/a/u);",
    { code: '/a/v;', options },
  ],
  invalid: [
    { code: '[|/a/g|];', suggestions: ['/a/gu;'] },
    { code: '[|/a/ug|];', options, suggestions: ['/a/vg;'] },
    { code: "[|RegExp('a')|];", suggestions: [`RegExp('a', "u");`] },
    { code: "[|new RegExp('a', 'g')|];", suggestions: ["new RegExp('a', 'gu');"] },
    { code: "[|new RegExp('a', `ui`)|];", options, suggestions: ["new RegExp('a', `vi`);"] },
    { code: "const flags = 'g'; [|RegExp('a', flags)|]; [|/a{/|]; [|RegExp(text)|]; [|RegExp()|];" },
  ],
});
