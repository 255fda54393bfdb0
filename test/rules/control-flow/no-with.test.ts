import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-with.ts';

new RuleTester({ filename: 'file.js', sourceType: 'script' }).run(rule, {
  valid: ['rows.with(0, row);'],
  invalid: ['[|with|] (point) draw(x, y);'],
});
