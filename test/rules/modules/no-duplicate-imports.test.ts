import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-duplicate-imports.ts';

const options = [{ includeExports: true }];

new RuleTester().run(rule, {
  valid: [
    "import * as shop from 'shop'; import { total } from 'shop';",
    "import type Shop from 'shop'; import type { Cart } from 'shop';",
    "import { total } from 'shop'; export { tax } from 'shop';",
    "declare module 'a' { import { Cart } from 'shop'; } declare module 'b' { import { Cart } from 'shop'; }",
    { code: "import { total } from 'shop'; export * from 'shop';", options },
    {
      code: "import { total } from 'shop'; import type { Cart } from 'shop';",
      options: [{ allowSeparateTypeImports: true }],
    },
  ],
  invalid: [
    "import shop from 'shop'; [|import { total } from 'shop';|] [|import 'shop';|]",
    "import shop from 'shop'; [|import * as all from 'shop';|]",
    "import { total } from 'shop'; [|import type { Cart } from 'shop';|]",
    { code: "export { tax } from 'shop'; [|import { total } from 'shop';|]", options, message: 'already exported' },
    { code: "import 'shop'; [|export * from 'shop';|]", options, message: 'already imported' },
  ],
});
