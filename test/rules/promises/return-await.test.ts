import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/return-await.ts';

const prelude = `
  declare const job: Promise<number>, reply: unknown, lock: Disposable;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} async function run() { return job; }`,
    `${prelude} async function run() { try { return await job; } catch { return job; } }`,
    `${prelude} async function run() { return await reply; }`,
    `${prelude} async function run() { if (reply) return job; using held = lock; return await job; }`,
    `${prelude} async function run() { try { return () => { return job; }; } finally {} }`,
    'async function pass<T>(value: T | null) { return await value; }',
    {
      code: `${prelude} async function run() { if (reply) return job; return await job; }`,
      options: ['error-handling-correctness-only'],
    },
  ],
  invalid: [
    {
      code: `${prelude} async function run() { return [|await job|]; }`,
      output: `${prelude} async function run() { return job; }`,
    },
    {
      code: `${prelude} async function run() { try { return [|await 1|]; } catch {} }`,
      suggestions: [`${prelude} async function run() { try { return 1; } catch {} }`],
    },
    {
      code: `${prelude} async function run() { return reply ? [|job|] : 0; }`,
      output: `${prelude} async function run() { return reply ? await job : 0; }`,
      options: ['always'],
    },
    {
      code: `${prelude} async function run() { try { return [|lock && job|]; } catch {} }`,
      suggestions: [`${prelude} async function run() { try { return await (lock && job); } catch {} }`],
      messageId: 'escapes',
    },
    {
      code: `${prelude} async function run() { try {} catch { return [|job|]; } finally {} }`,
      suggestions: [`${prelude} async function run() { try {} catch { return await job; } finally {} }`],
    },
    {
      code: `${prelude} async function run() { using held = lock; { return [|job|]; } }`,
      suggestions: [`${prelude} async function run() { using held = lock; { return await job; } }`],
    },
    {
      code: `${prelude} async function run() { try { return [|await job|]; } catch {} }`,
      suggestions: [`${prelude} async function run() { try { return job; } catch {} }`],
      options: ['never'],
    },
    { code: 'const make = async () => [|await { id: 1 }|];', output: 'const make = async () => ({ id: 1 });' },
  ],
});
