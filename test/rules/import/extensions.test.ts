import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/extensions/index.ts';

const files = {
  'a.js': '',
  'a.json': '{}',
  'b.ts': '',
  'c.service.ts': '',
  'look.css': '',
  'node_modules/kit/part.js': '',
};
const overriding = (pattern, action) => ['ignorePackages', { pathGroupOverrides: [{ pattern, action }] }];

new RuleTester({ files }).run(rule, {
  valid: [
    "import './a'; import './a.json'; import './look.css'; import './c.service'; import 'chart.js'; import './b.js';",
    "import type { B } from './b.ts';",
    {
      code: "import './a.js'; import './b.js'; import 'kit'; import '@acme/kit'; import 'fs/promises';",
      options: ['always'],
    },
    { code: "import type { B } from './b';", options: ['always'] },
    { code: "import 'kit/part'; import 'gone/part';", options: ['ignorePackages'] },
    {
      code: "import 'kit/part'; import './b';",
      options: ['always', { ignorePackages: true, pattern: { ts: 'never' } }],
    },
    { code: "import 'kit/part'; import './a.js';", options: [{ js: 'ignorePackages' }] },
    { code: "import './a';", options: overriding('./*', 'ignore') },
  ],
  invalid: [
    { code: "import [|'./a.js'|]; require([|'kit/part.js'|]); import [|'./gone.js'|];", messageId: 'unwanted' },
    {
      code: "import [|'./a'|]; import [|'./c.service'|]; import [|'kit/part'|];",
      options: ['always'],
      messageId: 'missing',
    },
    { code: "import [|'@/gone'|];", options: ['ignorePackages'], messageId: 'missingUnknown' },
    { code: "import [|'./b.js'|]; import [|'./b'|];", options: ['ignorePackages', { js: 'never' }], message: '`.ts`' },
    { code: "import type { B } from [|'./b'|];", options: ['always', { checkTypeImports: true }] },
    { code: "import [|'kit/part'|];", options: overriding('kit/*', 'enforce') },
  ],
});
