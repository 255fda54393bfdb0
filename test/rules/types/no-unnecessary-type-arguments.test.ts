import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-unnecessary-type-arguments.ts';

const reply = 'interface Reply<Body = string, Code = 200> { body: Body; code: Code }';
const load = 'declare function load<T = string>(fallback?: T): T;';

new RuleTester().run(rule, {
  valid: [
    `${reply} let found: Reply<string, 404>;`,
    `${load} load<number>(); const read = load<string>;`,
    'class Pair<A, B = A> { flip?: Pair<0, A> }',
    'let lost: Missing<string>;',
  ],
  invalid: [
    { code: `${reply} let found: Reply<string, [|200|]>;`, output: `${reply} let found: Reply;` },
    { code: `${load} load<[|string|]>();`, output: `${load} load();` },
    { code: `${load} load<[|string|]>('');`, suggestions: [`${load} load('');`] },
    {
      code: 'type Id = 1; type List<T = Set<Id>> = T[]; type Ids = List<[|Set<Id>|]>;',
      output: 'type Id = 1; type List<T = Set<Id>> = T[]; type Ids = List;',
    },
    {
      code: "import { Queue } from './queue'; class Jobs extends Queue<[|Date|]> {} new Queue<[|Date|]>();",
      files: { 'queue.ts': 'export class Queue<T = Date> {}' },
      output: "import { Queue } from './queue'; class Jobs extends Queue {} new Queue();",
    },
  ],
});
