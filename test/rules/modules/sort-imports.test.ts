import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/modules/sort-imports.ts';

new RuleTester().run(rule, {
  valid: [
    "import 'b'; import 'a'; import * as z from 'a'; import y, { B, z as a } from 'a'; import c from 'a';",
    "declare module 'a' { import b from 'b'; } declare module 'b' { import a from 'a'; }",
    { code: "import { a, B } from 'a';", options: [{ ignoreCase: true }] },
    {
      code: "import c from 'a'; import { b, a } from 'a';",
      options: [{ ignoreDeclarationSort: true, ignoreMemberSort: true }],
    },
    { code: "import b from 'a';\n\nimport a from 'a';", options: [{ allowSeparatedGroups: true }] },
    {
      code: "import a from 'a'; import 'a';",
      options: [{ memberSyntaxSortOrder: ['single', 'multiple', 'all', 'none'] }],
    },
  ],
  invalid: [
    {
      code: "import b from 'a';\n[|import a from 'a';|]",
      options: [{ allowSeparatedGroups: true }],
      messageId: 'name',
    },
    {
      code: "import a from 'a'; [|import * as b from 'a';|]",
      message: 'a namespace belongs before an import of one name',
    },
    { code: "import { c,\n  [|type b|], z as a } from 'a';", output: "import { z as a,\n  type b, c } from 'a';" },
    { code: "import { b /* last */, [|a|] } from 'a';", suggestions: ["import { a /* last */, b } from 'a';"] },
  ],
});
