import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-unassigned-import.ts';

const allowing = (glob) => [{ allow: [glob] }];

new RuleTester().run(rule, {
  valid: [
    "import a from 'a'; const b = require('b'); require('c').run(); run();",
    { code: "import '../look/app.css'; require('kit/dist/kit.css');", options: allowing('**/*.css') },
    { code: "import './look/app.css';", filename: 'src/file.ts', options: allowing('src/look/*') },
    { code: "import './app.css';", options: allowing('/**/app.css'), skip: process.platform === 'win32' },
  ],
  invalid: [
    "[|import 'a';|] [|import {} from 'b';|] [|require('c')|];",
    { code: "[|import '../look/app.css';|]", filename: 'src/file.ts', options: allowing('src/look/*') },
  ],
});
