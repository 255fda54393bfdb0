import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/first.ts';

const options = ['absolute-first'];

new RuleTester().run(rule, {
  valid: [
    "'use client';\nimport a from './a';\nimport b = require('b');\nrun();",
    'run();',
    { code: "import b from 'b'; import a from '../a'; import log = console.log;", options },
    { code: "import a from './a'; import b from 'b';", options: ['disable-absolute-first'] },
  ],
  invalid: [
    {
      code: "import a from './a'; import b from [|'b'|]; import c = [|require('c')|];",
      options,
      messageId: 'afterRelative',
    },
    {
      code: "run();\n[|import a from 'a';|]\n[|import b from 'b';|]\n",
      output: "import a from 'a';\nimport b from 'b';\nrun();\n",
    },
    {
      code: "'use client'; // why\nrun();\n[|import a from 'a';|]\n",
      filename: 'file.js',
      output: "'use client'; // why\nimport a from 'a';\nrun();\n",
    },
    {
      name: 'an import that is used above itself stays',
      code: "run(b);\n[|import a from 'a';|]\n[|import b from 'b';|]\n[|import c from 'c';|]\n",
      output: "import a from 'a';\nrun(b);\nimport b from 'b';\nimport c from 'c';\n",
    },
    {
      code: "setUp();\n[|import a from 'a';|]\n",
      compilerOptions: { module: 'commonjs' },
      suggestions: ["import a from 'a';\nsetUp();\n"],
    },
    { code: "run();\n[|import a = require('a');|]\n", suggestions: ["import a = require('a');\nrun();\n"] },
    { code: "export * from 'b';\n[|import a from 'a';|]\n", suggestions: ["import a from 'a';\nexport * from 'b';\n"] },
    {
      code: "// @ts-nocheck\nrun();\n[|import a from 'a';|]\n",
      suggestions: ["// @ts-nocheck\nimport a from 'a';\nrun();\n"],
    },
  ],
});
