import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-relative-packages.ts';

const files = {
  'shop/package.json': '{ "name": "shop" }',
  'shop/esm/package.json': '{ "type": "module" }',
  'shop/esm/a.ts': '',
  'cart/package.json': '{ "name": "@acme/cart" }',
  'cart/index.ts': '',
  'cart/sum.ts': '',
};

new RuleTester({ files, filename: 'shop/file.ts' }).run(rule, {
  valid: ["import './esm/a'; import '../missing'; import '@acme/cart'; require('../cart');"],
  invalid: [
    { code: "import [|'../cart'|];", suggestions: ["import '@acme/cart';"] },
    { code: "require([|'../cart/sum'|]);", options: [{ commonjs: true }], suggestions: ["require('@acme/cart/sum');"] },
  ],
});
