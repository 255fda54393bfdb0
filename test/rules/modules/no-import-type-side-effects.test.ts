import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-import-type-side-effects.ts';

const compilerOptions = { verbatimModuleSyntax: true };

new RuleTester().run(rule, {
  valid: [
    "import {} from 'shop';",
    "import shop, { type Cart } from 'shop';",
    "import { type Cart, total } from 'shop';",
  ],
  invalid: [
    {
      code: "[|import { type Cart, type Item as Line } from 'shop';|]",
      output: "import type { Cart, Item as Line } from 'shop';",
    },
    {
      code: "[|import { type Cart } from 'shop';|]",
      compilerOptions,
      suggestions: ["import type { Cart } from 'shop';"],
    },
    {
      code: "import { total } from 'shop'; [|import { type Cart } from 'shop';|]",
      compilerOptions,
      output: "import { total } from 'shop'; import type { Cart } from 'shop';",
    },
  ],
});
