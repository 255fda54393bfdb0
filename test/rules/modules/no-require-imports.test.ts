import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/no-require-imports.ts';

const options = [{ allow: ['\\.json$'] }];

new RuleTester().run(rule, {
  valid: [
    "require.resolve('chalk');",
    "const require = createRequire(import.meta.url); require('chalk');",
    'import Axis = Charts.Axis;',
    { code: "require('./a.json'); require(`./b.json`); import c = require('./c.json');", options },
    { code: "import chalk = require('chalk');", options: [{ allowAsImport: true }] },
  ],
  invalid: [
    "const { red } = [|require('chalk')|];",
    "import chalk = [|require('chalk')|];",
    { code: "[|require?.('chalk')|];", filename: 'file.cjs', sourceType: 'commonjs' },
    { code: '[|require(`./${locale}.json`)|]; [|require()|];', options },
    { code: "[|require('chalk')|];", options: [{ allowAsImport: true }] },
  ],
});
