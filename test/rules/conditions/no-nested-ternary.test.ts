import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-nested-ternary.ts';

new RuleTester().run(rule, {
  valid: ['(dark ? dim : lit) ? 1 : 2;', 'dark ? shade(dim ? 1 : 2) : 3;'],
  invalid: ['[|dark ? (dim ? 1 : 2) : 3|];', '[|dark ? 1 : [|dim ? 2 : lit ? 3 : 4|]|];'],
});
