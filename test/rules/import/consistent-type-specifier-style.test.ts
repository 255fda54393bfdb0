import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/consistent-type-specifier-style.ts';

const options = ['prefer-inline'];
const compilerOptions = { verbatimModuleSyntax: true };

new RuleTester().run(rule, {
  valid: [
    "import type { Cart } from './cart'; import { total } from './cart'; import './cart';",
    { code: "import { type Cart, total } from './cart';", options },
    { code: "import type Cart from './cart'; import type * as cart from './cart';", options },
  ],
  invalid: [
    {
      code: "[|import type { Cart, Item as Row } from './cart';|]",
      options,
      output: "import { type Cart, type Item as Row } from './cart';",
    },
    {
      code: "[|import type { Cart } from './cart';|]",
      options,
      compilerOptions,
      suggestions: ["import { type Cart } from './cart';"],
    },
    { code: "[|import { type Cart, type Item } from './cart';|]", output: "import type { Cart, Item } from './cart';" },
    {
      code: "[|import { type Cart } from './cart';|]",
      compilerOptions,
      suggestions: ["import type { Cart } from './cart';"],
    },
    {
      code: "import { [|type Cart as C|], total, [|type Item|] } from './cart';",
      output: "import { total } from './cart';\nimport type { Cart as C, Item } from './cart';",
    },
    {
      code: "import cart, { [|type Item|] } from './cart'",
      output: "import cart from './cart'\nimport type { Item } from './cart'",
    },
  ],
});
