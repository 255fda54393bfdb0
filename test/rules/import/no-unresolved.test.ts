import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-unresolved.ts';

const files = {
  'a.ts': '',
  'b.mjs': '',
  'c.ios.js': '',
  'data.json': '{}',
  LICENSE: '',
  'src/look.css': '',
  'View.vue': '',
  'package.json': '{ "imports": { "#a": "./a.ts" } }',
  'node_modules/kit/package.json': JSON.stringify({
    exports: { './look': './dist/look.css', './old': { require: './old.js' }, './server': { node: './old.js' } },
  }),
  'node_modules/kit/dist/look.css': '',
  'node_modules/kit/old.js': '',
};

new RuleTester({ files, compilerOptions: { paths: { '@/*': ['./src/*'] } } }).run(rule, {
  valid: [
    ...['./a', './a.js', './b', './data', './LICENSE', './View.vue', '#a', 'fs', 'virtual:icons'].map(
      (name) => `import '${name}';`,
    ),
    ...['./src/look.css?inline', 'raw!./a', '@/look.css', 'kit/look', 'kit/old', 'kit/server'].map(
      (name) => `import '${name}';`,
    ),
    "import type { A } from './no'; require('./no'); define(['./no'], run);",
    { code: "import './no.img';", options: [{ ignore: ['\\.img$'] }] },
    { code: "import 'electron';", settings: { 'import/core-modules': ['electron'] } },
    { code: "import './c';", settings: { 'import/resolver': { node: { extensions: ['.ios.js'] } } } },
  ],
  invalid: [
    { code: "import [|'./no.css'|]; export * from [|'@/no'|]; import([|'no'|]); import [|''|];" },
    { code: "import [|'kit/dist/look.css'|]; import { type A } from [|'./c'|];" },
    { code: "require([|'./no'|]); define([[|'./no'|]], run);", options: [{ commonjs: true, amd: true }] },
  ],
});
