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
    'new Missing<string>();',
    'declare function tag<T = string>(texts: unknown, value: T): T; tag<number>`${1}`;',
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
    {
      code: 'interface Source<T = string> {} interface Feed extends Source<[|string|]> {} class Log implements Source<[|string|]> {}',
      output: 'interface Source<T = string> {} interface Feed extends Source {} class Log implements Source {}',
    },
    {
      code: 'declare const Pool: new <T = string>() => T[]; new Pool<[|string|]>();',
      output: 'declare const Pool: new <T = string>() => T[]; new Pool();',
    },
    {
      code: 'declare function tag<T = string>(texts: unknown, value: T): T; declare const text: string; tag<[|string|]>`${text}`;',
      suggestions: [
        'declare function tag<T = string>(texts: unknown, value: T): T; declare const text: string; tag`${text}`;',
      ],
    },
    {
      code: 'declare function all<T = string>(...lists: T[][]): T; declare const texts: string[]; all<[|string|]>(texts, texts);',
      suggestions: [
        'declare function all<T = string>(...lists: T[][]): T; declare const texts: string[]; all(texts, texts);',
      ],
    },
    {
      code: 'declare function List<T = string>(props: { rows?: T[] }): null; <List<[|string|]> />;',
      filename: 'file.tsx',
      suggestions: ['declare function List<T = string>(props: { rows?: T[] }): null; <List />;'],
    },
  ],
});
