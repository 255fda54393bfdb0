import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/consistent-generic-constructors.ts';

const options = ['type-annotation'];

new RuleTester().run(rule, {
  valid: [
    'const ids: Iterable<number> = new Set();',
    'const bytes: BigInt64Array<ArrayBufferLike> = new BigInt64Array(8);',
    {
      code: 'export const ids: Set<number> = new Set();',
      compilerOptions: { isolatedDeclarations: true, declaration: true },
    },
    { code: 'const { ids = new Set<number>() } = state;', options },
    'use(new Set<string>());',
    { code: 'class Cache { [new Key<string>()] = 1; }', options: ['type-annotation'] },
  ],
  invalid: [
    {
      code: 'const [|ids: Set<number> = new (Set)|];',
      messageId: 'useConstructor',
      output: 'const ids = new (Set)<number>();',
    },
    {
      code: 'function visit([|seen: /* paths */ Set<string> = new Set()|]) {}',
      output: 'function visit(seen = new Set/* paths */<string>()) {}',
    },
    {
      code: 'class Cache { [|hits? = new Map<string, 1>();|] }',
      options,
      messageId: 'useAnnotation',
      output: 'class Cache { hits?: Map<string, 1> = new Map(); }',
    },
    {
      code: 'class Cache { [|accessor seen: Set<string> = new Set();|] }',
      output: 'class Cache { accessor seen = new Set<string>(); }',
    },
  ],
});
