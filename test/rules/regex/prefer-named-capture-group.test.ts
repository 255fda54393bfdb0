import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/prefer-named-capture-group.ts';

new RuleTester().run(rule, {
  valid: ["/(?<year>a)(?:b)(?=c)[(]/; new RegExp(text); new RegExp('(');"],
  invalid: [
    { code: '[|/(?<temp4>a)(b)/|];', suggestions: ['/(?<temp4>a)(?<temp5>b)/;', '/(?<temp4>a)(?:b)/;'] },
    { code: "[|RegExp('(a)', flags)|];", suggestions: ["RegExp('(?<temp1>a)', flags);", "RegExp('(?:a)', flags);"] },
    { code: "RegExp([|/(a)/|], 'g');", suggestions: ["RegExp(/(?<temp1>a)/, 'g');", "RegExp(/(?:a)/, 'g');"] },
    { code: "[|new RegExp('\\\\d(a)')|];", message: '`(a)`' },
  ],
});
