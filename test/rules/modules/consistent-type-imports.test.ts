import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/consistent-type-imports/index.ts';

const inline = [{ fixStyle: 'inline-type-imports' }];
const forbid = [{ prefer: 'no-type-imports' }];
const verbatim = { verbatimModuleSyntax: true };
const metadata = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** `Cart`, `Item` and `Shop` are used as types, and `total` as a value. */
const uses = '\nlet all: [Cart, Item, Shop]; total();';
const fixes = (code, output, settings = {}) => ({ code: code + uses, output: output + uses, ...settings });
const suggests = (code, output, settings = {}) => ({ code: code + uses, suggestions: [output + uses], ...settings });

new RuleTester().run(rule, {
  valid: [
    `import { type Cart, total, unused } from 'shop';${uses}`,
    "import { Cart } from 'shop'; let cart: Cart = new Cart();",
    "import { Cart } from 'shop'; export { Cart };",
    "import defer * as shop from 'shop'; let cart: shop.Cart;",
    "import * as shop from 'shop'; import Cart = shop.Cart;",
    "import prices from './prices.json' with { type: 'json' }; type Prices = typeof prices;",
    { code: "let cart: import('shop').Cart;", options: [{ disallowTypeAnnotations: false }] },
    { code: "import React from 'react'; const page: React.ReactNode = <p />;", filename: 'file.tsx' },
    { code: "/** @jsx h */ import { h } from 'preact'; const page: h.JSX.Element = <p />;", filename: 'file.tsx' },
    ...[
      '@Injectable() class Checkout { constructor(cart: Cart) {} }',
      'class Checkout { constructor(@Inject() cart: Cart) {} }',
      'class Checkout { @Column() cart: Cart | null; }',
      'class Checkout { @Get() load(): Cart {} }',
    ].map((code) => ({ code: `import { Cart } from 'shop'; ${code}`, compilerOptions: metadata })),
    { code: `import { Cart } from 'shop';${uses}`, options: forbid },
  ],
  invalid: [
    { code: "let cart: [|import('shop').Cart|];", messageId: 'importInType' },
    fixes("[|import { Cart, Item } from 'shop';|]", "import type { Cart, Item } from 'shop';", {
      messageId: 'onlyTypes',
    }),
    fixes("[|import * as Shop from 'shop';|]", "import type * as Shop from 'shop';"),
    fixes("[|import Shop, {} from 'shop';|]", "import type Shop from 'shop';"),
    fixes("[|import Shop, { Cart } from 'shop';|]", "import type { Cart } from 'shop';\nimport type Shop from 'shop';"),
    fixes("import [|Shop|], { total } from 'shop';", "import type Shop from 'shop';\nimport { total } from 'shop';"),
    fixes("import total, [|* as Shop|] from 'shop';", "import type * as Shop from 'shop';\nimport total from 'shop';"),
    fixes(
      "[|import { Cart, total, Item } from 'shop';|]",
      "import type { Cart, Item } from 'shop';\nimport { total } from 'shop';",
      { message: '`Cart`, `Item`' },
    ),
    fixes(
      "import {\n  [|Cart|], // A list.\n  total,\n} from 'shop';",
      "import type {\n  Cart\n} from 'shop';\nimport { // A list.\n  total,\n} from 'shop';",
    ),
    fixes(
      "import {\n  total,\n  [|Cart|] // A list.\n} from 'shop';",
      "import type {\n  Cart // A list.\n} from 'shop';\nimport {\n  total\n} from 'shop';",
    ),
    fixes(
      "import type { Item } from 'shop';\nimport { total, [|Cart|] } from 'shop';",
      "import type { Item, Cart } from 'shop';\nimport { total } from 'shop';",
    ),
    fixes("import { [|Cart|], total } from 'shop';", "import { type Cart, total } from 'shop';", { options: inline }),
    fixes(
      "[|import Shop, { Cart } from 'shop';|]",
      "import { type Cart } from 'shop';\nimport type Shop from 'shop';",
      { options: inline },
    ),
    {
      code: "[|import { keys } from 'shop';|] type Row = { [keys.id]: typeof keys.id }; export type { keys };",
      output: "import type { keys } from 'shop'; type Row = { [keys.id]: typeof keys.id }; export type { keys };",
    },
    fixes("[|import { Cart } from 'shop';|]", "import type { Cart } from 'shop';", { compilerOptions: metadata }),

    suggests("[|import { Cart } from 'shop';|]", "import type { Cart } from 'shop';", { compilerOptions: verbatim }),
    suggests("[|import { Cart } from 'shop';|] import 'shop';", "import type { Cart } from 'shop'; import 'shop';", {
      compilerOptions: verbatim,
    }),
    fixes("import 'shop'; [|import { Cart } from 'shop';|]", "import 'shop'; import type { Cart } from 'shop';", {
      compilerOptions: verbatim,
    }),
    fixes("[|import { Cart } from 'shop';|]", "import { type Cart } from 'shop';", {
      compilerOptions: verbatim,
      options: inline,
    }),
    fixes(
      "import { [|Cart|], total } from 'shop';",
      "import type { Cart } from 'shop';\nimport { total } from 'shop';",
      { compilerOptions: verbatim },
    ),

    fixes("[|import type Shop from 'shop';|]", "import Shop from 'shop';", {
      options: forbid,
      messageId: 'typeKeyword',
    }),
    fixes("import { [|type Cart|], total } from 'shop';", "import { Cart, total } from 'shop';", { options: forbid }),
    suggests("[|import type Shop from 'shop';|]", "import Shop from 'shop';", {
      options: forbid,
      compilerOptions: verbatim,
    }),
    suggests("[|import type Shop from 'shop';|] export { Shop };", "import Shop from 'shop'; export { Shop };", {
      options: forbid,
    }),
    suggests("[|import type Shop from 'shop';|] const Shop = 1;", "import Shop from 'shop'; const Shop = 1;", {
      options: forbid,
    }),
  ],
});

describe('consistent-type-imports in a project', () => {
  it('heeds `emitDecoratorMetadata` that the tsconfig inherits', () => {
    const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'decorated-'));
    onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
    const files = {
      'base.json': JSON.stringify({ compilerOptions: metadata }),
      'tsconfig.json': JSON.stringify({ extends: './base.json' }),
      'tslint-ng.config.json': JSON.stringify({ rules: { 'consistent-type-imports': 'error' } }),
      'cart.ts': 'export class Cart {}',
      'checkout.ts': "import { Cart } from './cart';\n@Injectable() class Checkout { constructor(cart: Cart) {} }",
      'plain.ts': "import { Cart } from './cart';\nlet cart: Cart;",
    };
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(cwd, name), text);

    const command = [path.resolve('bin/tslint-ng.js'), 'check', '.', '--format', 'json'];
    const results = JSON.parse(spawnSync(process.execPath, command, { cwd, encoding: 'utf8' }).stdout);

    const reported = results.filter(({ messages }) => messages.length > 0);
    expect(reported.map(({ filePath }) => path.basename(filePath))).toEqual(['plain.ts']);
  }, 60_000);
});
