import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/require-yield.ts';

new RuleTester().run(rule, {
  valid: ['function* none() {} function* rows() { if (table) yield* table; }'],
  invalid: [
    '[|function* rows|]() { return function* () { yield 1; }; }',
    'class Table { [|async *rows|]() { await load(); } }',
  ],
});
