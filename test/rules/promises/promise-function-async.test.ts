import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/promise-function-async.ts';

const prelude = `
  declare const job: Promise<number>;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} async function run() { return job; }`,
    `${prelude} function run(): Promise<number> | number { return job; }`,
    `${prelude} const box = { get result() { return job; } };`,
    'function parse(text: string): any { return text; }',
    `${prelude} function run(): Promise<number>; function run(now: true): number; function run(now?: true) { return now ? 1 : job; }`,
    { code: `${prelude} const run = () => job;`, options: [{ checkArrowFunctions: false }] },
    { code: `${prelude} function run() { return job; }`, options: [{ checkFunctionDeclarations: false }] },
    { code: `${prelude} const run = function () { return job; };`, options: [{ checkFunctionExpressions: false }] },
    { code: `${prelude} const box = { run() { return job; } };`, options: [{ checkMethodDeclarations: false }] },
  ],
  invalid: [
    { code: 'const one = () [|=>|] Promise.resolve(1);', output: 'const one = async () => Promise.resolve(1);' },
    {
      code: 'class Clock { @bound [|static wait|]() { return new Promise(() => {}); } }',
      output: 'class Clock { @bound static async wait() { return new Promise(() => {}); } }',
    },
    {
      code: `${prelude} [|function run|](id) { check(id); return id ? job : 0; }`,
      suggestions: [`${prelude} async function run(id) { check(id); return id ? job : 0; }`],
    },
    {
      code: 'class Task {} const box = { [|run|]() { return new Task(); } };',
      options: [{ allowedPromiseNames: ['Task'] }],
      suggestions: ['class Task {} const box = { async run() { return new Task(); } };'],
    },
    { code: '[|function parse|](): unknown { return 1; }', options: [{ allowAny: false }], messageId: 'mayBePromise' },
  ],
});
