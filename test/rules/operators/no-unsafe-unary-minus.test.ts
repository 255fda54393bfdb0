import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-unsafe-unary-minus.ts';

new RuleTester().run(rule, {
  valid: [
    '-1; -1n;',
    'declare const amount: number | bigint, data: any; -amount; -data;',
    'declare const cents: number & { unit: 1 }; -cents;',
    'function flip<T extends number>(value: T) { return -value; }',
  ],
  invalid: [
    { code: 'declare const width: string; [|-width|];', message: '`string`' },
    'declare const offset: number | undefined; [|-offset|];',
    'function flip<T>(value: T) { return [|-value|]; }',
  ],
});
