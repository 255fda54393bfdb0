import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-webpack-loader-syntax.ts';

new RuleTester().run(rule, {
  valid: ["import a from './a.txt'; run('raw!a');"],
  invalid: ["[|import a from 'raw-loader!./a.txt';|]", "[|require('!!css!./a.css')|];", "[|import('worker!./a')|];"],
});
