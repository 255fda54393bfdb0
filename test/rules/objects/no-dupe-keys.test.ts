import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-dupe-keys.ts';

new RuleTester().run(rule, {
  valid: [
    '({ get size() {}, set size(to) {} });',
    '({ id: 1, [id]: 2, ...id });',
    "({ __proto__: base, ['__proto__']: 0 });",
    'const { id, id: copy } = row;',
  ],
  invalid: [
    "({ id: 1, [|'id'|]: 2 });",
    '({ 16: 1, [[|0x10|]]: 2 });',
    '({ get size() {}, get [|size|]() {} });',
    '({ set size(to) {}, [|size|]() {} });',
  ],
});
