import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/layout/max-lines-per-function.ts';

new RuleTester().run(rule, {
  valid: [
    { code: 'function copy() {\n}', options: [2] },
    { code: 'function copy() {\n\n  /* a\n  b */\n}', options: [{ max: 2, skipBlankLines: true, skipComments: true }] },
    { code: '(() => {\n})();', options: [1] },
  ],
  invalid: [
    { code: '[|function copy|]() {\n\n// Soon\n}', options: [3], message: 'has 4 lines' },
    { code: '[|function copy|]() {\n  go(); // Now\n}', options: [{ max: 2, skipComments: true }] },
    { code: 'class A { [|static\ncopy|]() {} }', options: [1] },
    { code: '(() [|=>|] {\n})();', options: [{ max: 1, IIFEs: true }] },
  ],
});
