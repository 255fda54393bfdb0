import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-undefined.ts';

new RuleTester().run(rule, {
  valid: ['let a: undefined = b.undefined; x = { undefined: void 0 };'],
  invalid: [
    { code: 'x = [|undefined|]; y = { [|undefined|] };' },
    { code: 'function go([|undefined|]) { { let [|undefined|] = 1; } }' },
  ],
});
