import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/no-misused-promises/index.ts';

const prelude = `
  declare const job: Promise<number>, cached: Promise<number> | undefined, either: Promise<number> | number;
  declare function save(): Promise<void>;
  declare function on(listener: () => void): void;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} if (cached || either || (await job)) {} const next = (ready && job) ?? job;`,
    `${prelude} on(() => {}); on(() => void save()); on(function* () {});`,
    `${prelude} job.finally(save); [1].map(save);`,
    `${prelude} declare function step(run: () => void): void; declare function step(run: () => Promise<void>): void; step(save);`,
    `${prelude} declare function wrap<T extends () => void>(run: T): T; wrap(save);`,
    `${prelude} const run: () => void | Promise<void> = save;`,
    `${prelude} class Base { static close() {} open() { return job; } } class Store extends Base { async close() {} async open() { return 1; } }`,
    { code: `${prelude} if (job) {} [1].filter(save);`, options: [{ checksConditionals: false }] },
    { code: `${prelude} ({ ...job });`, options: [{ checksSpreads: false }] },
    { code: `${prelude} on(save);`, options: [{ checksVoidReturn: false }] },
    { code: `${prelude} on(save);`, options: [{ checksVoidReturn: { arguments: false } }] },
    { code: `${prelude} const run: () => void = save;`, options: [{ checksVoidReturn: { variables: false } }] },
    {
      code: `${prelude} const hooks: { exit(): void } = { exit: save };`,
      options: [{ checksVoidReturn: { properties: false } }],
    },
    {
      code: `${prelude} function hook(): () => void { return save; }`,
      options: [{ checksVoidReturn: { returns: false } }],
    },
    {
      code: 'class Base { close() {} } class Store extends Base { async close() {} }',
      options: [{ checksVoidReturn: { inheritedMethods: false } }],
    },
    {
      code: `${prelude} declare function Link(props: { go(): void }): null; <Link go={save} />;`,
      options: [{ checksVoidReturn: { attributes: false } }],
      filename: 'file.tsx',
    },
    { code: `${prelude} if (cached) {}`, options: [{ checksConditionals: { flagUnions: 'strict' } }] },
    'class Base { run() {} } class Job extends Base { constructor() { super(); } static async run() {} static {} run() {} }',
    'class Base { run = () => {}; } class Job extends Base { id: number = 1; label; size = 2; run = () => {}; }',
    'class Base { run(): void {} } class Job extends Base { run(): void {} async [String(1)]() {} }',
    'class Base { run(): void {} } class Job extends Base { run() { return 1; } }',
  ],
  invalid: [
    { code: `${prelude} if ([|job|]) {}`, messageId: 'condition' },
    { code: `${prelude} const idle = ![|job|];` },
    { code: `${prelude} while (ready && (other || [|job|])) {}` },
    { code: `${prelude} const next = [|job|] || 0;` },
    { code: `${prelude} if ([|either|]) {}`, options: [{ checksConditionals: { flagUnions: 'strict' } }] },
    { code: `${prelude} if ([|cached|]) {}`, options: [{ checksConditionals: { flagUnions: 'all' } }] },
    { code: `${prelude} [1].some([|save|]);`, messageId: 'predicate' },
    { code: `${prelude} ({ ...[|cached|] });`, messageId: 'spread' },
    {
      code: `${prelude} on([|save|]); on([|async () => {}|]); on([|() => { return save(); }|]);`,
      messageId: 'voidCallback',
    },
    { code: `${prelude} new Promise([|save|]);` },
    { code: `${prelude} on([|save|]);`, options: [{ checksVoidReturn: { returns: false } }] },
    { code: `${prelude} let run: (() => void) | null = [|save|]; run = [|save|];` },
    { code: `${prelude} function hook(): () => void { return [|save|]; }` },
    {
      code: `${prelude} const hooks: Record<"start" | "stop" | "exit", () => void> = { [|async start|]() {}, stop: (): [|Promise<void>|] => save(), exit: [|save|] };`,
    },
    {
      code: `${prelude} declare function Link(props: { go(): void }): null; <Link go=[|{save}|] />;`,
      filename: 'file.tsx',
    },
    {
      code: 'interface Closer { close(): void } class Store implements Closer { [|async close() {}|] }',
      message: '`Closer`',
    },
    { code: 'interface Step<T> { run(): T } interface Upload extends Step<void> { [|run(): Promise<void>;|] }' },
    {
      code: 'const file = { async [Symbol.dispose]() {} }; using open = [|file|]; const kept: Disposable = [|file|];',
      messageId: 'asyncDispose',
    },
    {
      code: `${prelude} class Base { run(): void {} } class Job extends Base { [|run() { return save(); }|] }`,
      messageId: 'voidInherited',
    },
    {
      code: 'abstract class Base { abstract run(): void; } abstract class Job extends Base { [|abstract run(): Promise<void>;|] }',
      messageId: 'voidInherited',
    },
    {
      code: 'interface Step { run: () => void } interface Upload extends Step { [|run: () => Promise<void>;|] }',
      messageId: 'voidInherited',
    },
  ],
});
