import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/newline-after-import.ts';

const comments = [{ considerComments: true }];

new RuleTester().run(rule, {
  valid: [
    "import a from 'a';\nimport b = require('b');\n\nrun();",
    "import a from 'a';",
    "import a from 'a';\n// next\nrun();",
    "import a from 'a';\n\n\nrun();",
    "const a = require('a');\nconst b = require('b').b;\n\nrun();",
    "function load() { require('a'); }\nrun();",
    "const all = { a: require('a') };\nrun();",
    "{ require('a'); }\nrun();",
    'require(name);\nrun();',
    { code: "import a from 'a';\n\n// next\nrun();", options: comments },
  ],
  invalid: [
    {
      code: "[|import a from 'a';|] // why\nrun();",
      output: "import a from 'a'; // why\n\nrun();",
      message: 'one empty line after the last import',
    },
    { code: "import {\n  a,\n[|} from 'a';|]\nrun();", output: "import {\n  a,\n} from 'a';\n\nrun();" },
    {
      code: "[|const a = require('a');|]\nrun();",
      options: [{ count: 2 }],
      output: "const a = require('a');\n\n\nrun();",
      message: '2 empty lines',
    },
    { code: "[|import a from 'a';|]\n\n\nrun();", options: [{ exactCount: true }] },
    {
      code: "[|import a from 'a';|]\n// next\nrun();",
      options: comments,
      output: "import a from 'a';\n\n// next\nrun();",
    },
    { code: "[|import a from 'a';|]\n@a\nexport class B {}", output: "import a from 'a';\n\n@a\nexport class B {}" },
    {
      code: "declare module 'm' {\n[|import a from 'a';|]\nconst b: a;\n}",
      output: "declare module 'm' {\nimport a from 'a';\n\nconst b: a;\n}",
    },
  ],
});
