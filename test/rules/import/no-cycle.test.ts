import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-cycle/index.ts';

const chain = (length) =>
  Object.fromEntries(
    Array.from({ length }, (_, at) => [`m${at}.ts`, `import './${at + 1 < length ? `m${at + 1}` : 'file'}';`]),
  );
const files = {
  'back.ts': "export * from './file';",
  'far.ts': "import './m0'; import './back'; import './leaf';",
  'leaf.ts': "import 'missing'; import 'kit';",
  'types.ts': "import type { A } from './file'; import { type B } from './file'; export type * from './file';",
  'lazy.ts': "import('./file');",
  'old.js': "require('./file');",
  'typed.d.ts': "import './file';",
  'ring1.ts': "import './ring2';",
  'ring2.ts': "import './ring1';",
  'View.vue': "<script setup>import './file';</script>",
  'node_modules/kit/index.js': "import '../../file';",
  ...chain(3),
};
const workspace = { 'shop/package.json': '{}', 'cart/index.ts': "import '../shop/file';" };
const acrossPackages = { filename: 'shop/file.ts', files: workspace, compilerOptions: { paths: { cart: ['./cart'] } } };

new RuleTester({ files }).run(rule, {
  valid: [
    "import './leaf'; import './types'; import './typed'; import './ring1'; import './file'; import './old';",
    "import type { A } from './back'; require('./back');",
    { code: "import './lazy'; import('./back');", options: [{ allowUnsafeDynamicCyclicDependency: true }] },
    { code: "import './m0';", options: [{ maxDepth: 2 }] },
    { code: "import './back';", options: [{ ignore: ['back'] }] },
    { code: "import 'cart';", ...acrossPackages, options: [{ ignoreExternal: true }] },
  ],
  invalid: [
    { code: "import './leaf'; [|import { a, type B } from './back';|]", message: 'file.ts → back.ts → file.ts.' },
    { code: "[|import './far';|]", message: 'file.ts → far.ts → back.ts → file.ts.' },
    { code: "[|import './m0';|]", options: [{ maxDepth: 3 }], message: 'file.ts → m0.ts → m1.ts → m2.ts → file.ts.' },
    {
      code: "[|import './m0';|]",
      files: chain(20),
      options: [{ maxDepth: '∞' }],
      message: 'file.ts → m0.ts → … → file.ts.',
    },
    { code: "[|import './lazy';|] [|import('./back')|]; [|import './View.vue';|]" },
    { code: "[|require('./old')|];", options: [{ commonjs: true }] },
    { code: "[|import 'cart';|]", ...acrossPackages },
  ],
});
