import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-useless-path-segments.ts';

const files = {
  'app/pages/index.ts': '',
  'app/pages/about.ts': '',
  'app/both.ts': '',
  'app/both/index.ts': '',
  'app.ts': '',
};
const options = [{ noUselessIndex: true }];

new RuleTester({ files, filename: 'app/file.ts' }).run(rule, {
  valid: [
    "import './pages/index'; import './both/'; import '../app'; import '..'; import 'a//b'; require('./pages/');",
  ],
  invalid: [
    { code: "import [|'./pages/'|];", output: "import './pages';" },
    { code: "import [|'../app/pages//about'|];", output: "import './pages/about';" },
    { code: "require([|'./../app'|]);", options: [{ commonjs: true }], output: "require('../app');" },
    { code: "import [|'./pages/index'|];", options, output: "import './pages';" },
    { code: "import [|'./both/index'|];", options, output: "import './both/';" },
    { code: "import [|'./pages/index.js'|];", options, suggestions: ["import './pages';"] },
    { code: "import [|'./a/../missing'|];", suggestions: ["import './missing';"] },
  ],
});
