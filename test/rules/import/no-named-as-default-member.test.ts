import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-named-as-default-member.ts';

new RuleTester({ files: { 'a.ts': 'export const start = 1; export default {};' } }).run(rule, {
  valid: ["import a from './a'; a.stop; a.default; a[start]; (a) => a.start;", "import * as a from './a'; a.start;"],
  invalid: [{ code: "import a from './a'; [|a.start|](); const { [|start|]: go } = a;" }],
});
