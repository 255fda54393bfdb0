import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/namespace.ts';

const files = {
  'a.ts': "export const one = {}; export * as deep from './b'; import * as b from './b'; export { b };",
  'b.ts': 'export const two = 2;',
};
const head = "import * as a from './a';";

new RuleTester({ files }).run(rule, {
  valid: [
    `${head} a.one.any; a.deep.two; const { one: { any }, ...rest } = a; use(a);`,
    `${head} function f(a) { return a.no; }`,
    "import * as a from './missing'; a.no; import { one } from './a'; one.no;",
    { code: `${head} a[key]; const { [key]: b } = a;`, options: [{ allowComputed: true }] },
  ],
  invalid: [
    { code: `${head} a.[|no|]; a.deep.[|no|]; a.b.[|no|];`, messageId: 'missing' },
    { code: `${head} const { [|no|], deep: { [|nor: x|] } } = a;`, messageId: 'missing' },
    { code: "import { deep } from './a'; deep.[|no|];", message: '`deep` does not export `no`' },
    { code: `${head} <a.[|No|]><p /></a.No>;`, filename: 'file.tsx' },
    { code: `${head} a[[|key|]];`, messageId: 'computed' },
    { code: `${head} [|a.one = 1|];`, messageId: 'written' },
  ],
});
