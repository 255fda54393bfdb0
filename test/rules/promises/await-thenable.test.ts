import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/await-thenable/index.ts';

const prelude = `
  declare const job: Promise<number>, sizes: number[], mixed: (number | Promise<number>)[];
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} await job;`,
    `${prelude} await (sizes.length ? job : 0);`,
    'declare const reply: unknown; await reply;',
    'async function settle<T>(value: T | undefined, box: { item: T }, sure: T & {}) { await value; await box.item; await sure; }',
    `${prelude} await Promise.all([job, ...mixed]);`,
    `${prelude} await Promise.race(new Set([job]).values());`,
    'declare const lines: AsyncIterable<string> | string[]; for await (const line of lines);',
    'declare const lock: AsyncDisposable | null; await using held = lock;',
    `${prelude} const pool = { all(items: number[]) {} }; pool.all(sizes);`,
    { code: `${prelude} Promise.all([1, job]); Promise.any(mixed);`, options: [{ allowMixedPromiseArrays: true }] },
    `${prelude} declare const pair: [Promise<1>, Promise<2>]; Promise.all(pair);`,
    `${prelude} Promise.all({ size: 1 }); Promise.all({ [Symbol.iterator]: () => ({}) });`,
  ],
  invalid: [
    { code: `${prelude} [|await sizes|];`, messageId: 'notThenable', suggestions: [`${prelude} sizes;`] },
    { code: 'const make = async () => [|await { id: 1 }|];', suggestions: ['const make = async () => ({ id: 1 });'] },
    {
      code: 'async function size() { return [|await // cached\n1|]; }',
      suggestions: ['async function size() { return (// cached\n1); }'],
    },
    {
      code: 'async function use<T extends string>(id: T) { [|await id|]; }',
      suggestions: ['async function use<T extends string>(id: T) { id; }'],
    },
    {
      code: `${prelude} [|for await (const done of [job])|];`,
      messageId: 'notAsyncIterable',
      suggestions: [`${prelude} for (const done of [job]);`],
    },
    {
      code: 'declare const file: Disposable; await using open = [|file|];',
      messageId: 'notAsyncDisposable',
      suggestions: ['declare const file: Disposable; using open = file;'],
    },
    { code: 'declare const file: Disposable; await using first = [|file|], second = [|file|];' },
    { code: `${prelude} Promise.allSettled([job, [|7|], [|...sizes|]]);`, messageId: 'plainInput' },
    { code: `${prelude} const how = 'race'; Promise[how]([|mixed|]);` },
    { code: `${prelude} Promise.all([|new Map([[job, job]])|]);` },
    {
      code: `${prelude} Promise.all([[|1|], [|2|]]); Promise.all([|sizes|]);`,
      options: [{ allowMixedPromiseArrays: true }],
    },
    { code: 'declare const pair: [Promise<1>, 2]; Promise.all([|pair|]);' },
  ],
});
