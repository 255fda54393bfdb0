import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/require-array-sort-compare.ts';

new RuleTester().run(rule, {
  valid: [
    'declare const ages: number[]; ages.sort((a, b) => a - b);',
    "declare const names: string[] | readonly 'Ann'[]; names.toSorted();",
    'new Uint8Array(4).sort();',
    'declare const table: { sort(): void }; table.sort();',
  ],
  invalid: [
    { code: 'declare const ages: readonly number[]; [|ages.toSorted()|];', message: '`toSorted`' },
    "declare const pair: [string, number]; [|pair['sort']()|];",
    'function order<T extends Date[]>(days: T) { [|days.sort()|]; }',
    { code: 'declare const names: string[]; [|names.sort()|];', options: [{ ignoreStringArrays: false }] },
  ],
});
