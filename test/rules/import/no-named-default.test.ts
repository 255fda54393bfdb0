import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-named-default.ts';

new RuleTester().run(rule, {
  valid: ["import cart, { total } from './cart';", "import { type default as Cart } from './cart';"],
  invalid: ["import { total, default as [|cart|] } from './cart';", "import { 'default' as [|cart|] } from './cart';"],
});
