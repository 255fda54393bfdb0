import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-self-import.ts';

new RuleTester({ filename: 'cart/index.ts', files: { 'cart/other.ts': '' } }).run(rule, {
  valid: ["import './other'; import './missing'; import 'fs';"],
  invalid: [{ code: "[|import '.';|] [|export * from './index.js';|] [|require('../cart')|];" }],
});
