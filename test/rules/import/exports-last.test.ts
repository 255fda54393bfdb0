import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/exports-last.ts';

new RuleTester().run(rule, {
  valid: ['', 'const size = 1; export { size }; export default size;', "run(); export * from './cart';"],
  invalid: ["[|export default 1;|] [|export * from './cart';|] run(); export const size = 1;"],
});
