import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-named-as-default.ts';

const files = {
  'a.ts': 'export const start = 1; export default 2;',
  'named.ts': 'export const start = 1;',
  'barrel.ts': "export { start, start as default } from './a';",
};

new RuleTester({ files }).run(rule, {
  valid: ["import engine from './a';", "import start from './named';", "import start from './barrel';"],
  invalid: [{ code: "import [|start|] from './a';" }],
});
