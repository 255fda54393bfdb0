import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/any/no-unsafe-argument.ts';
import { files } from '../../support/loose-values.ts';

new RuleTester({ files }).run(rule, {
  valid: [
    'loose(loose);',
    'JSON.stringify(loose);',
    'Array.of(loose);',
    'declare function log(entry: unknown, tags: Set<unknown>): void; log(loose, looseSet);',
    'declare function index(entries: Map<string, number>): void; index(new Map());',
    'declare function put(key: string, value: unknown): void; put(...loosePair);',
    'declare function tick(): void; tick(loose);',
    'type Nest<T> = [Nest<T[]>]; declare const nest: Nest<1>; declare function walk(tree: Nest<2>): void; walk(nest);',
  ],
  invalid: [
    { code: 'Math.max(1, [|loose|], [|loose|]);', message: 'type `any` to a parameter of type `number`' },
    { code: 'new Error([|loose|]);' },
    { code: 'declare function tag(names: Set<string>, rows: string[][]): void; tag([|looseSet|], [|[looseList]|]);' },
    { code: 'Math.max([|...looseList|], [|...loose|]);', messageId: 'spread' },
    {
      code: 'declare function put(key: string, size: number, note: unknown): void; put([|...loosePair|], loose);',
      messageId: 'argument',
    },
    {
      code: 'declare const head: [string, ...number[]]; declare function sum(label: string, extra: unknown, ...terms: number[]): void; sum(...head, [|loose|]);',
    },
    {
      code: 'declare function sql(parts: TemplateStringsArray, note: unknown, id: number): void; sql`${loose}${[|loose|]}`;',
    },
  ],
});
