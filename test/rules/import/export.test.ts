import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/export.ts';

const files = {
  'a.ts': 'export const one = 1;',
  'b.ts': 'export const one = 2;',
  'again.ts': "export * from './a';",
  'bare.ts': 'export default 1;',
  'open.ts': "export * from 'missing';",
};

new RuleTester({ files }).run(rule, {
  valid: [
    'export function f(a); export function f(a, b) {} export type f = 1; export namespace f {}',
    'export interface A {} export interface A {}',
    "export * from './open'; export * from 'missing'; export * as all from './bare';",
  ],
  invalid: [
    { code: '[|export default 1;|] [|export default 2;|]', messageId: 'twice' },
    { code: 'export type [|A|] = 1; export type [|A|] = 2;' },
    { code: "[|export * from './a';|] [|export * from './b';|]", message: '`one`' },
    { code: "[|export * from './a';|] export const [|one|] = 1;" },
    { code: "[|export * from './a';|] [|export * from './again';|]" },
    { code: "export * from [|'./bare'|];", messageId: 'empty' },
  ],
});
