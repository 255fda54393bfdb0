import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-extraneous-dependencies.ts';

const installed = ['used', 'dev', 'optional', 'peer', 'bundled', 'stray', '@acme/stray'];
const files = {
  'package.json': JSON.stringify({
    name: 'shop',
    dependencies: { used: '1' },
    devDependencies: { dev: '1', '@types/typed': '1' },
    optionalDependencies: { optional: '1' },
    peerDependencies: { peer: '1' },
    bundleDependencies: ['bundled'],
  }),
  'other/package.json': '{ "dependencies": { "stray": "1" } }',
  'src/own.ts': '',
  'node_modules/@types/typed/package.json': '{ "name": "@types/typed" }',
  'node_modules/@types/typed/index.d.ts': '',
  ...Object.fromEntries(installed.map((name) => [`node_modules/${name}/index.js`, ''])),
};
const strict = {
  devDependencies: false,
  optionalDependencies: false,
  peerDependencies: false,
  bundledDependencies: false,
};
const settings = { 'import/internal-regex': '^@acme/' };

new RuleTester({ files, compilerOptions: { paths: { 'app/*': ['./src/*'] } } }).run(rule, {
  valid: [
    "import 'used/index.js'; import 'dev'; import 'optional'; import 'peer'; import 'bundled';",
    "import 'fs'; import 'not-installed'; import './src/own'; import 'app/own';",
    "import type { A } from 'stray'; import { type B } from 'stray';",
    {
      code: "import type { A } from 'typed'; import 'app/own';",
      options: [{ includeTypes: true, includeInternal: true }],
    },
    { code: "import 'dev';", filename: 'test/a.ts', options: [{ devDependencies: ['./test/**'] }] },
    { code: "import 'stray'; import 'used';", options: [{ packageDir: ['other', '.'] }] },
    { code: "import '@acme/stray';", settings },
  ],
  invalid: [
    { code: "[|import 'stray';|] [|require('@acme/stray')|]; [|import 'typed';|]", messageId: 'unlisted' },
    {
      code: "[|import 'dev';|] [|import 'optional';|] [|import 'peer';|] [|import 'bundled';|]",
      options: [strict],
      messageId: 'misplaced',
    },
    { code: "[|import 'dev';|]", options: [{ devDependencies: ['test/**'] }] },
    { code: "[|import type { A } from 'stray';|]", options: [{ includeTypes: true }] },
    { code: "[|import 'used';|]", options: [{ packageDir: 'other' }] },
    { code: "[|import '@acme/stray';|]", settings, options: [{ includeInternal: true }] },
  ],
});
