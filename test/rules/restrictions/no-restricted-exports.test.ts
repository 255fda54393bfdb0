import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-restricted-exports.ts';

const forbid = (form) => [{ restrictDefaultExports: { [form]: true } }];

new RuleTester().run(rule, {
  valid: [
    {
      code: "export default function then() {} export { then as next }; export * from 'a';",
      options: [{ restrictedNamedExports: ['then', 'default'] }],
    },
    { code: "export { default } from 'a'; export type data = 1;", options: [{ restrictedNamedExportsPattern: '^d' }] },
    { code: "export { default } from 'a';", options: forbid('namedFrom') },
  ],
  invalid: [
    {
      code: "export const { a: [[|then|]] } = b; export * as [|next|] from 'a';",
      options: [{ restrictedNamedExports: ['then', 'next'] }],
    },
    {
      code: "export class [|aB|] {} export function [|aC|]() {} export { b as [|'a-d'|] };",
      options: [{ restrictedNamedExportsPattern: '^a' }],
    },
    { code: '[|export default save;|]', options: forbid('direct'), messageId: 'default' },
    { code: 'export { save as [|default|] };', options: forbid('named') },
    { code: "export { [|default|] } from 'a';", options: forbid('defaultFrom') },
    { code: "export { save as [|default|] } from 'a';", options: forbid('namedFrom') },
    { code: "export * as [|default|] from 'a';", options: forbid('namespaceFrom') },
  ],
});
