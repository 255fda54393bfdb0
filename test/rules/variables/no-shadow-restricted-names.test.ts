import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-shadow-restricted-names.ts';

new RuleTester().run(rule, {
  valid: [
    'var undefined;',
    'enum Kind { NaN } type Test = (NaN: 1) => void; declare namespace globalThis {}',
    { code: 'const globalThis = self;', options: [{ reportGlobalThis: false }] },
  ],
  invalid: [
    {
      code: "import [|NaN|] from 'n'; class [|Infinity|] {} function run([|globalThis|]) { try {} catch ([|undefined|]) {} }",
    },
    { code: 'let [|undefined|] = 1;' },
  ],
});
