import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-class-assign.ts';

new RuleTester().run(rule, {
  valid: ['class Store { reset(Store) { Store = null; } }', 'let Store = class {}; Store = null;'],
  invalid: [
    { code: 'class Store { reset() { [|Store|] = null; } } [|Store|] = null;' },
    { code: 'use(class Store { static { [|Store|] = null; } });' },
  ],
});
