import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-unnecessary-type-constraint.ts';

new RuleTester().run(rule, {
  valid: [
    'function keys<T extends object>(value: T) {}',
    'type Item<T> = T extends [infer U extends unknown] ? U : never;',
  ],
  invalid: [
    { code: 'class Queue<[|T extends (unknown)|]> {}', suggestions: ['class Queue<T> {}'] },
    {
      code: 'const keep = <[|V extends any|]>(v: V) => v;',
      filename: 'file.tsx',
      suggestions: ['const keep = <V,>(v: V) => v;'],
    },
    {
      code: 'const keep = <[|V extends any = 0|]>(v: V) => v;',
      filename: 'file.tsx',
      suggestions: ['const keep = <V = 0>(v: V) => v;'],
    },
    {
      code: 'const pair = <K, [|V extends any|]>() => 0;',
      filename: 'file.mts',
      suggestions: ['const pair = <K, V>() => 0;'],
    },
  ],
});
