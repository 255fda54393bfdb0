import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-restricted-types.ts';

new RuleTester().run(rule, {
  valid: [
    'let date: Moment;',
    { code: 'let date: Lib.Moment; new Moment(); let pair: [0];', options: [{ types: { Moment: true, '[]': true } }] },
    { code: 'let point: { x: 0 };', options: [{ types: { '{}': true } }] },
  ],
  invalid: [
    {
      code: 'let date: [|Lib . Moment|];',
      options: [{ types: { 'Lib.Moment': 'Use Date.' } }],
      message: '`Lib.Moment`. Use Date.',
    },
    { code: 'let none: [|[ ]|] | [|{}|] | [|null|];', options: [{ types: { '[]': true, '{ }': true, null: true } }] },
    { code: 'class Job implements [|Task<any>|], Task<0> {}', options: [{ types: { 'Task<any>': true } }] },
    { code: 'let jobs: [|Bag|]<0>;', options: [{ types: { Bag: { fixWith: 'Set' } } }], output: 'let jobs: Set<0>;' },
    {
      code: 'let ids: [|Id|][];',
      options: [{ types: { Id: { suggest: ['string | number', 'Key<0 | 1>'] } } }],
      suggestions: ['let ids: (string | number)[];', 'let ids: Key<0 | 1>[];'],
    },
    {
      code: 'let ids: [|Id|][];',
      options: [{ types: { Id: { suggest: ['() => 1', 'A & B', 'keyof Row'] } } }],
      suggestions: ['let ids: (() => 1)[];', 'let ids: (A & B)[];', 'let ids: (keyof Row)[];'],
    },
    {
      code: 'let value: [|any|], box: [|{ }|];',
      options: [{ types: { any: { fixWith: 'unknown' }, '{}': { fixWith: 'object' } } }],
      output: 'let value: unknown, box: object;',
    },
  ],
});
