import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-useless-concat.ts';

new RuleTester().run(rule, {
  valid: ["show('Dear ' + name + ',');", "show('one ' +\n'two');", "show('page ' + 1);", "'4' * '2';"],
  invalid: ["show(base + '/api' [|+|] `/${id}`);", "show(('a') [|+|] ('b' + rest));"],
});
