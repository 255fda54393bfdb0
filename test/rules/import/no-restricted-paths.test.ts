import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-restricted-paths.ts';

const files = { 'server/keys.ts': '', 'server/shared/types.ts': '', 'client/a.ts': '' };
const zone = (more) => [{ zones: [{ target: './client', from: './server', ...more }] }];

new RuleTester({ files, filename: 'client/page.ts' }).run(rule, {
  valid: [
    { code: "import './a'; import '../server/missing';", options: zone() },
    { code: "import '../server/keys';", options: zone({ target: './jobs' }) },
    { code: "import '../server/shared/types';", options: zone({ except: ['./shared'] }) },
    { code: "import '../server/shared/types';", options: zone({ from: './server/**', except: ['**/shared/*'] }) },
  ],
  invalid: [
    {
      code: "require([|'../server/keys'|]);",
      options: zone({ except: ['./shared'], message: 'Ask.' }),
      message: /Ask\.$/,
    },
    { code: "import [|'../server/keys'|];", options: zone({ target: ['./jobs', './c*/*.ts'], from: ['server/*'] }) },
    {
      code: "import [|'../server/keys'|];",
      options: [{ basePath: 'client', zones: [{ target: '.', from: '../server' }] }],
    },
  ],
});
