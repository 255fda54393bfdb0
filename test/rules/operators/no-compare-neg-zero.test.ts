import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-compare-neg-zero.ts';

new RuleTester().run(rule, {
  valid: ['offset === 0;', 'offset === -0n;', 'offset * -0;'],
  invalid: [
    { code: '[|offset !== -0|];', suggestions: ['offset !== 0;', '!Object.is(offset, -0);'] },
    { code: '() => { return[|-0 < offset|]; };', suggestions: ['() => { return 0 < offset; };'] },
    { code: '(Object) => [|offset === -0|];', suggestions: ['(Object) => offset === 0;'] },
  ],
});
