import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/no-for-in-array.ts';

new RuleTester().run(rule, {
  valid: [
    'for (const key in { width: 1 }) {}',
    'declare const byId: Record<number, string>; for (const id in byId) {}',
    'declare const data: any; for (const key in data) {}',
  ],
  invalid: [
    'declare const rows: string[]; [|for (const row in rows)|] {}',
    'declare const pair: [1, 2] | undefined; [|for (const index in (pair))|] {}',
    'function each<T extends readonly number[]>(list: T) { [|for (const index in list)|] {} }',
    'function count() { [|for (const index in arguments)|] {} }',
  ],
});
