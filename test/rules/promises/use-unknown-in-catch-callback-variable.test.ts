import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/use-unknown-in-catch-callback-variable.ts';

const prelude = `
  declare const job: Promise<void>;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} job.catch((why: unknown) => {}); job.catch(() => {}); job.then((value) => {});`,
    `${prelude} job.catch((...all: [unknown]) => {});`,
    `${prelude} job.catch(function (this: void, why: unknown) {});`,
    'declare const net: { catch(use: (fish: string) => void): void }; net.catch((fish) => {});',
    `${prelude} job.then(...[], (why) => {});`,
  ],
  invalid: [
    { code: `${prelude} job.catch([|why|] => {});`, suggestions: [`${prelude} job.catch((why: unknown) => {});`] },
    {
      code: `${prelude} job.then(null, function ([|why: Error|]) {});`,
      suggestions: [`${prelude} job.then(null, function (why: unknown) {});`],
    },
    {
      code: `${prelude} job.catch(([|why = 1|]) => {});`,
      suggestions: [`${prelude} job.catch((why: unknown = 1) => {});`],
    },
    {
      code: `${prelude} job.catch(quiet ? null : ([|...all|]) => {});`,
      suggestions: [`${prelude} job.catch(quiet ? null : (...all: [unknown]) => {});`],
    },
    { code: `${prelude} job.catch(([|{ message }|]) => {});` },
  ],
});
