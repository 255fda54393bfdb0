import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/sort-keys.ts';

const grouped = ['asc', { allowLineSeparatedGroups: true }];

new RuleTester().run(rule, {
  valid: [
    'x = { B: 1, a: 1, [a + 1]: 1, z: 1, ...rest, b: 1 }; const { b, a } = x;',
    { code: 'x = { b: 1, a: 1 };', options: ['desc'] },
    { code: 'x = { a2: 1, A10: 1 };', options: ['asc', { caseSensitive: false, natural: true }] },
    { code: 'x = { b: 1, a: 1 };', options: ['asc', { minKeys: 3 }] },
    { code: 'x = { c: 1, [b]: 1, a: 1 };', options: ['asc', { ignoreComputedKeys: true }] },
    { code: 'x = {\n b: 1, // last\n\n a: 1 };', options: grouped },
  ],
  invalid: [
    { code: "x = { c: 1, [f()]: 1, [[|b|]]: 1, [|'a'|]: 1 };", message: ['before `c`', 'before `b`'] },
    { code: 'x = { a: 1, [|b|]: 1 };', options: ['desc'] },
    { code: 'x = { b: 1,\n/* one\n\ntwo */\n[|a|]: 1 };', options: grouped },
  ],
});
