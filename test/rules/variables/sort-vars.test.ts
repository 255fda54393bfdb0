import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/sort-vars.ts';

new RuleTester().run(rule, {
  valid: ['let B, a, { z } = box, c; let [d] = list;', { code: 'let a, B;', options: [{ ignoreCase: true }] }],
  invalid: [
    { code: 'let c = 1, [|a|],\n  [|b: B|];', output: 'let a, b: B,\n  c = 1;', message: 'before `c`' },
    { code: 'let b = 1, [|a = b|];', suggestions: ['let a = b, b = 1;'] },
  ],
});
