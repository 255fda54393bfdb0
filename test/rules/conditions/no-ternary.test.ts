import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-ternary.ts';

new RuleTester().run(rule, {
  valid: ['x = a?.b ?? c; type T = A extends B ? C : D;'],
  invalid: [{ code: 'show([|ready ? page : spinner|]);' }],
});
