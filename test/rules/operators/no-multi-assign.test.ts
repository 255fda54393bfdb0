import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-multi-assign.ts';

new RuleTester().run(rule, {
  valid: [
    'a = 0; b = use((c = 1)); class A { [(key = 1)] = 2; }',
    { code: 'a = b = 0;', options: [{ ignoreNonDeclaration: true }] },
  ],
  invalid: [
    { code: 'a = [|b += [|c = 0|]|];' },
    { code: 'let a = [|b = 0|]; class A { size = [|b = 0|]; }', options: [{ ignoreNonDeclaration: true }] },
  ],
});
