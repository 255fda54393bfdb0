import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-unused-exports/index.ts';

const code = 'export const a = 1;';
const BOTH = 'export const a = 1; export const [|b|] = 2;';
const WITHOUT_B = ['export const a = 1; const b = 2;'];
const usedBy = (main, more = {}) => ({ code, files: { 'main.ts': main, ...more } });
const inPackage = (manifest, filename, more = {}) => ({
  code,
  filename,
  files: { 'package.json': JSON.stringify(manifest), ...more },
});

new RuleTester().run(rule, {
  valid: [
    'const a = 1;',
    ...[
      "import * as all from './file'; use(all);",
      "import * as all from './file'; all[key];",
      "const { ...rest } = await import('./file');",
      "const all = require('./file');",
      "lazy(() => import('./file'));",
      "import all = require('./file');",
      "type All = typeof import('./file');",
      "declare module './file' {} namespace Other {}",
      "vi.importActual('./file'); run(); make().then(run);",
      "/** @type {import('./file').a} */ let a;",
      'import(`./${name}`); import(name);',
      "require('./fi' + rest);",
      "import.meta.glob(['./*.ts']);",
      "import { a } from '~/file'; import 'node:fs';",
      "import { a } from './file'; const = ;",
    ].map((main) => usedBy(main)),
    { ...usedBy('import(`@/locales/${name}`);'), filename: 'src/locales/en.ts' },
    { code, files: { 'View.vue': "<script setup>import * as all from './file';</script>" } },
    { code, files: { 'jest.config.js': "export default { globalSetup: '<rootDir>/file.ts', bail: 1 };" } },
    { code, filename: 'a.js', files: { 'a.d.ts': code, 'main.ts': "import { a } from './a';" } },
    { code, options: [{ entries: ['./*.ts'] }] },
    { code, options: [{ entries: ['main.ts'] }], files: { 'main.ts': "export * from './file';" } },
    ...['vite.config.ts', 'a.test.ts', '__mocks__/a.ts', 'a.d.ts'].map((filename) => ({ code, filename })),
    { code: '<script>export default {};</script>', filename: 'View.vue' },
    inPackage({}, 'index.ts'),
    inPackage({ exports: { './*': './dist/*.js', './look': './look.css' } }, 'src/deep/a.ts'),
    inPackage({ bin: { shop: 'dist/cli.js' } }, 'src/cli.ts'),
    inPackage({ scripts: { seed: 'tsx ./seed.ts' } }, 'seed.ts'),
    inPackage({ main: 'dist/bundle.js' }, 'src/any.ts'),
    inPackage({ dependencies: { next: '1' } }, 'src/app/cart/page.tsx'),
    inPackage({ dependencies: { nuxt: '1' } }, 'composables/a.ts'),
  ],
  invalid: [
    ...[
      "import { a } from './file';",
      "import * as all from './file'; all.a; const { a } = all; type A = typeof all.a;",
      "const { a } = await import('./file'); import('./file'); require('./file');",
      "type A = import('./file').a.Inner;",
      "import { a } from './barrel';",
      "import { renamed } from './barrel';",
    ].map((main) => ({
      ...usedBy(main, {
        'barrel.ts': "export * from './file'; export * from './barrel'; export { a as renamed } from './file';",
      }),
      code: BOTH,
      suggestions: WITHOUT_B,
    })),
    { code: BOTH, files: { 'main.tsx': "import * as all from './file'; <all.a />;" }, suggestions: WITHOUT_B },
    { code: 'export const [|a|] = 1;', files: { 'barrel.ts': "export { a } from './file';" }, suggestions: [] },
    {
      code: 'export const a = 1; export [|default|] function run() {}',
      files: { 'main.ts': "export * from './file';" },
      options: [{ entries: ['main.ts'] }],
      suggestions: ['export const a = 1; function run() {}'],
    },
    {
      code: 'let a, b; export { [|a|], b as [|c|] };',
      suggestions: ['let a, b; export { b as c };', 'let a, b; export { a };'],
    },
    {
      code: "export { [|a|] } from 'a';export * as [|b|] from 'b';",
      suggestions: ["export * as b from 'b';", "export { a } from 'a';"],
    },
    {
      code: 'export const [|a|] = 1, [|b|] = 2; export function [|f|](); export function f() {} export [|default|] 1;',
      suggestions: [],
    },
    ...[
      { main: 'dist/index.js' },
      { exports: { import: './dist/esm/index.min.js' } },
      { main: 'src' },
      { main: 'index.js' },
    ].map((manifest) => ({
      ...inPackage(manifest, 'src/config.ts', { 'src/index.ts': "export { a } from './config';" }),
      code: BOTH,
      suggestions: WITHOUT_B,
    })),
  ],
});
