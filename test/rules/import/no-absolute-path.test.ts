import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-absolute-path.ts';

const absolute = "'/shop/cart'";

new RuleTester({ filename: '/shop/file.ts' }).run(rule, {
  valid: [
    "import a from './a'; import b from 'b'; require(name); export { a };",
    "define(['/a'], run);",
    { code: "import a from '/a';", options: [{ esmodule: false }] },
    { code: "require('/a'); import a = require('/a');", options: [{ commonjs: false }] },
    { code: "import a from '/assets/a.svg';", options: [{ ignore: ['^/assets/'] }] },
  ],
  invalid: [
    { code: `import cart from [|${absolute}|];`, suggestions: ['import cart from "./cart";'] },
    { code: `export * from [|'/cart'|];`, suggestions: ['export * from "../cart";'] },
    {
      code: `define(['exports', name, [|${absolute}|]], run); run();`,
      options: [{ amd: true }],
      suggestions: [`define(['exports', name, "./cart"], run); run();`],
    },
  ],
});
