import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/consistent-type-exports/index.ts';

const files = {
  'shop.ts': 'export interface Cart {} export class Shop {} export const total = 0;',
  'shapes.ts': "import type { Cart } from './shop'; export type Carts = Cart[];",
  'marked.ts': "export { type Shop } from './shop';",
  'starred.ts': "export type * from './shop';",
  'noisy.ts': 'export type Level = 1; globalThis.toString();',
};
const compilerOptions = { verbatimModuleSyntax: true };

new RuleTester({ files }).run(rule, {
  valid: [
    "export { Shop, total, type Cart } from './shop';",
    "export * from './shop'; export * from './missing'; export { lost } from './missing';",
    'type Id = string; const Id = String; export { Id };',
    'export {};',
  ],
  invalid: [
    {
      code: "[|export { Cart, type Shop } from './shop';|]",
      output: "export type { Cart, Shop } from './shop';",
      messageId: 'onlyTypes',
    },
    { code: "[|export { Shop } from './marked';|]", output: "export type { Shop } from './marked';" },
    {
      code: "import type { Shop } from './shop'; [|export { Shop };|]",
      output: "import type { Shop } from './shop'; export type { Shop };",
    },
    {
      code: "[|export { total, Cart as Basket, lost } from './shop';|]",
      output: "export type { Cart as Basket } from './shop';\nexport { total, lost } from './shop';",
      message: '`Cart`',
    },
    {
      code: "[|export { total, Cart } from './shop';|]",
      options: [{ fixMixedExportsWithInlineTypeSpecifier: true }],
      output: "export { total, type Cart } from './shop';",
    },
    { code: "[|export*from'./shapes';|]", output: "export type *from'./shapes';" },
    { code: "[|export * from './shapes';|]", output: "export type * from './shapes';" },
    { code: "[|export * as shop from './starred';|]", output: "export type * as shop from './starred';" },
    { code: "[|export * from './noisy';|]", suggestions: ["export type * from './noisy';"] },
    {
      code: "[|export { Level } from './noisy';|]",
      compilerOptions,
      suggestions: ["export type { Level } from './noisy';"],
    },
    {
      code: "[|export { Carts } from './shapes';|]",
      compilerOptions,
      output: "export type { Carts } from './shapes';",
    },
  ],
});
