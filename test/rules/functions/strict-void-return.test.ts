import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/strict-void-return/index.ts';

const prelude = `
  declare function on(listener: () => void): void;
  declare function count(): number;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} on(() => {}); on(() => undefined); on(() => { throw new Error(); }); [1].map(count);`,
    `${prelude} declare function step(run: () => void): void; declare function step(run: () => number): void; step(count);`,
    `${prelude} const run: () => void | number = count;`,
    { code: `${prelude} on(() => JSON.parse("1"));`, options: [{ allowReturnAny: true }] },
    `${prelude} class Store { close() { return 1; } }`,
    `${prelude} class Base { close() {} } class Store extends Base { static close() { return 1; } [String(1)]() { return 1; } }`,
    `${prelude} class Base {} class Store extends Base { size() { return 1; } }`,
    `${prelude} declare function measure(run: () => number): void; measure(count); const alias = count;`,
  ],
  invalid: [
    { code: `${prelude} on([|count|]);`, messageId: 'valueFunction' },
    { code: `${prelude} on(() => [|1|]);` },
    { code: `${prelude} on(() => { if (count()) return; [|return|] 1; });` },
    { code: `${prelude} on((): [|number|] => { return 1; });` },
    { code: `${prelude} on([|function* |]() {});` },
    { code: `${prelude} on((): number => [|count()|]);`, suggestions: [`${prelude} on((): void => void count());`] },
    {
      code: `${prelude} on(async () [|=>|] await count());`,
      messageId: 'asyncFunction',
      suggestions: [`${prelude} on(() => void (async () => await count())());`],
    },
    {
      code: `${prelude} const hooks: { exit(): void } = { [|async exit|]() { count(); } };`,
      suggestions: [`${prelude} const hooks: { exit(): void } = { exit() { (async () => { count(); })(); } };`],
    },
    { code: `${prelude} let runs: (() => void)[] = [[|count|]]; runs[0] = [|count|];` },
    { code: `${prelude} function hook(): () => void { return [|count|]; }` },
    {
      code: `${prelude} interface Closer { close(): void; stop(): void } class Store implements Closer { close() { [|return|] 1; } stop = [|count|]; }`,
    },
    {
      code: `${prelude} declare function Link(props: { go(): void }): null; <Link go={[|count|]} />;`,
      filename: 'file.tsx',
    },
  ],
});
