import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/prefer-exponentiation-operator.ts';

new RuleTester().run(rule, {
  valid: ['pow(a, 2);', 'Math.max(a, 2); (Math) => Math.pow(a, 2);'],
  invalid: [
    { code: 'x = -[|Math.pow(-a, b + 1)|];', output: 'x = -((-a) ** (b + 1));' },
    {
      code: 'const { pow } = Math; [|pow(a, 2)|].toFixed();',
      suggestions: ['const { pow } = Math; (a ** 2).toFixed();'],
    },
    { code: '[|Math.pow(a)|]; [|Math.pow(a, ...b)|];' },
  ],
});
