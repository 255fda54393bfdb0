import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/default.ts';

const files = {
  'with.ts': 'const a = 1; export { a as default };',
  'without.ts': 'export const a = 1;',
  'star.ts': "export * from './with';",
  'old.js': 'module.exports = 1;',
  'typed.d.ts': 'export const a: 1;',
};

new RuleTester({ files }).run(rule, {
  valid: ["import a from './with'; import b from './old'; import c from './typed'; import * as d from './without';"],
  invalid: [{ code: "import [|a|] from './without'; import [|b|] from './star';", message: 'no default export' }],
});
