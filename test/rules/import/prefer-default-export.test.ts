import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/prefer-default-export.ts';

const options = [{ target: 'any' }];

new RuleTester().run(rule, {
  valid: [
    'run();',
    'export const a = 1, b = 2;',
    'export const { a, b: [c] } = all;',
    'export const a = 1; export default a;',
    "export const a = 1; export * from './b';",
    'export const a = 1; export type B = 1;',
    'export namespace A { export const b = 1; }',
    "declare module 'm' { export const a: 1; }",
    { code: 'let a; export { a, a as default };', options },
  ],
  invalid: [
    '[|export class Cart {}|]',
    '[|export const { a } = all;|]',
    'let a; export { [|a|] };',
    { code: 'export const a = 1; [|export const b = 2;|]', options, messageId: 'any' },
  ],
});
