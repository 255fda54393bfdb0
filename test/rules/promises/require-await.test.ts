import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/require-await.ts';

const prelude = `
  declare const job: Promise<number>, lines: AsyncIterable<string>;
`;

new RuleTester().run(rule, {
  valid: [
    'async function idle() {}',
    `${prelude} async function run() { await job; }`,
    `${prelude} const run = async () => job;`,
    `${prelude} async function run(fast) { if (fast) return 1; return job; }`,
    `${prelude} async function read() { for await (const line of lines); }`,
    'async function hold(lock) { await using held = lock; }',
    `${prelude} async function* relay() { yield* lines; }`,
    `${prelude} async function* once() { yield job; }`,
    'function plain() { return; } async function outer() { await plain(); return; }',
  ],
  invalid: [
    {
      code: '[|async function count|](): Promise<1 | 2> { return 1; }',
      message: "async function 'count'",
      suggestions: ['function count(): 1 | 2 { return 1; }'],
    },
    {
      code: `${prelude} [|async function outer|]() { return async () => { await job; }; }`,
      suggestions: [`${prelude} function outer() { return async () => { await job; }; }`],
    },
    {
      code: '[|async function* ids|](): AsyncGenerator<number> { yield* [1]; }',
      suggestions: ['function* ids(): Generator<number> { yield* [1]; }'],
    },
    {
      code: 'class Feed { size = 0\n[|async *pages|]() { yield 1; } }',
      suggestions: ['class Feed { size = 0\n;*pages() { yield 1; } }'],
    },
    {
      code: 'class Feed { @cached(async () => {}) [|static async size|]() { return 1; } }',
      suggestions: ['class Feed { @cached(async () => {}) static size() { return 1; } }'],
    },
    { code: 'start()\nasync () [|=>|] 1', suggestions: ['start()\n;() => 1'] },
    {
      code: '[|async function* rows|](): AsyncIterable<number> { yield 1; }',
      suggestions: ['function* rows(): Iterable<number> { yield 1; }'],
    },
    {
      code: 'type Rows = any; [|async function* rows|](): Rows { yield 1; }',
      suggestions: ['type Rows = any; function* rows(): Rows { yield 1; }'],
    },
  ],
});

const bySyntax = [{ ignoreTypesInJavaScript: true }];

new RuleTester({ filename: 'file.js' }).run(rule, {
  valid: ['async function* count() { yield 1; }'].map((code) => ({ code, options: bySyntax })),
  invalid: [
    {
      code: '[|async function load|]() { return Promise.resolve(1); }',
      options: bySyntax,
      suggestions: ['function load() { return Promise.resolve(1); }'],
    },
  ],
});
