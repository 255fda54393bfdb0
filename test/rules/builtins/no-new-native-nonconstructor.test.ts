import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-new-native-nonconstructor.ts';

new RuleTester().run(rule, {
  valid: ["Symbol('id');", 'class Symbol {} new Symbol();'],
  invalid: [
    { code: 'const big = new [|BigInt|](1);', suggestions: ['const big = BigInt(1);'] },
    { code: 'const id = new [|Symbol|];', suggestions: ['const id = Symbol();'] },
  ],
});
