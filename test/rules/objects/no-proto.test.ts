import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-proto.ts';

new RuleTester().run(rule, {
  valid: ['shape[__proto__]; x = { __proto__: null };'],
  invalid: [{ code: '[|shape.__proto__|] = [|base[`__proto__`]|];' }],
});
