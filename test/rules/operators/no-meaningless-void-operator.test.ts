import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-meaningless-void-operator.ts';

const prelude = `
  declare function reset(): void;
  declare function count(): number;
  declare function fail(): never;
  declare let job: Promise<void>, size: number;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} void count(); void job; void fail();`,
    `${prelude} const none = void 0, set = () => void (size = 1);`,
  ],
  invalid: [
    { code: `${prelude} [|void reset()|];`, output: `${prelude} reset();`, messageId: 'noResult' },
    { code: `${prelude} [|void size|];`, output: `${prelude} size;`, messageId: 'noCall' },
    { code: `${prelude} const none = [|void size|];` },
    { code: 'start()\n[|void [1]|];', output: 'start()\n;[1];' },
    { code: "[|void 'use strict'|];", output: "('use strict');" },
    {
      code: `${prelude} const stop: () => undefined = () => [|void reset()|];`,
      suggestions: [`${prelude} const stop: () => undefined = () => reset();`],
    },
    { code: `${prelude} [|void fail()|];`, options: [{ checkNever: true }], suggestions: [`${prelude} fail();`] },
  ],
});
