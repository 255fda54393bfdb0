import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-duplicates/index.ts';

const inline = [{ 'prefer-inline': true }];
const filename = 'file.js';

new RuleTester().run(rule, {
  valid: [
    "import a from './a'; import b from './a.js'; import c from './a/index'; import d from 'a';",
    "import * as a from 'a'; import { b } from 'a'; import type { C } from 'a'; import type D from 'a'; import type * as E from 'a';",
    "import a from './a.svg?url'; import b from './a.svg?raw';",
    "import a from './a' with { type: 'json' }; import b from './a' with { type: 'text' };",
    "import { a } from 'a'; declare module 'm' { import { a } from 'a'; }",
  ],
  invalid: [
    {
      code: "import { a } from [|'m'|];\nimport b, { c } from [|'m'|];\nimport [|'m'|];\n",
      filename,
      output: "import b, { a, c } from 'm';\n",
    },
    {
      code: "import {\n  a,\n} from [|'m'|];\nimport { b } from [|'m'|];\n",
      output: "import {\n  a,\n  b\n} from 'm';\n",
    },
    { code: "import a from [|'m'|];\nimport { b } from [|'m'|];\n", output: "import a, { b } from 'm';\n" },
    { code: "import [|'m'|];\nimport a, { b } from [|'m'|];\n", filename, output: "import a, { b } from 'm';\n" },
    { code: "import [|'m'|];\nimport [|'m'|];\n", output: "import 'm';\n" },
    {
      code: "import { a // first\n} from [|'m'|];\nimport { /* second */ b // last\n} from [|'m'|];\n",
      output: "import { a // first\n /* second */, b // last\n} from 'm';\n",
    },
    {
      code: "import { a } from [|'./m/'|];\nimport { b } from [|'./x/../m/index'|];\n",
      output: "import { a, b } from './m/';\n",
    },
    {
      code: "import type { A } from [|'m'|];\nimport type { B } from [|'m'|];\n",
      output: "import type { A, B } from 'm';\n",
    },
    {
      code: "import { type A } from [|'m'|];\nimport type { B } from [|'m'|];\n",
      output: "import { type A, type B } from 'm';\n",
    },
    {
      code: "import type { A } from [|'m'|];\nimport { b } from [|'m'|];\n",
      options: inline,
      output: "import { type A, b } from 'm';\n",
    },
    {
      code: "import { a } from [|'m'|];\nimport 'n';\nimport { b } from [|'m'|];\na();",
      output: "import { a, b } from 'm';\nimport 'n';\na();",
    },
    {
      code: "import { a } from [|'m'|];\nimport 'n';\nimport { b } from [|'m'|];\n",
      compilerOptions: { verbatimModuleSyntax: true },
      output: "import { a, b } from 'm';\nimport 'n';\n",
    },
    {
      name: 'the compiler would drop the merged import',
      code: "import [|'m'|];\nimport { A } from [|'m'|];\nlet a: A;",
      suggestions: ["import { A } from 'm';\nlet a: A;"],
    },
    {
      name: 'the module would be loaded sooner',
      code: "import { a } from [|'m'|];\nimport 'n';\nimport { b } from [|'m'|];\nlet c: typeof a = b;",
      suggestions: ["import { a, b } from 'm';\nimport 'n';\nlet c: typeof a = b;"],
    },
    {
      code: "import { a } from [|'./m?a'|];\nimport { b } from [|'./m?b'|];\n",
      options: [{ considerQueryString: false }],
      suggestions: ["import { a, b } from './m?a';\n"],
    },
    { code: "import type A from [|'m'|]; import { b } from [|'m'|];", options: inline },
    "import a from [|'m'|]; import b from [|'m'|];",
    "import * as a from [|'m'|]; import * as b from [|'m'|];",
    "import { a } from [|'m'|];\n// @ts-expect-error\nimport { b } from [|'m'|];",
    "import { a } from [|'m'|]; // why\nimport { b } from [|'m'|];",
    "import { a } from [|'m'|];\nimport /* why */ b from [|'m'|];",
  ],
});
