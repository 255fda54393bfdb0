import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-mutable-exports.ts';

new RuleTester().run(rule, {
  valid: [
    'export const a = 1; const b = 2; export { b }; export default b;',
    "let a; export { a } from './a';",
    'export default 1;',
    'export default unknown;',
    'export function run() {}',
  ],
  invalid: ['export [|let a = 1;|]', '[|var a = 1;|] export default a;', '[|let a, b;|] export { a, b as c };'],
});
