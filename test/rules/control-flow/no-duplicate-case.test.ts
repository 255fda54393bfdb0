import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-duplicate-case.ts';

new RuleTester().run(rule, {
  valid: ['switch (key) { case 1: case "1": case "a b": case "ab": case typeof up: case typeofup: default: }'],
  invalid: [
    'switch (key) { case "up": [|case ("up"): rise();|] }',
    'switch (key) { case Key.Up: [|case Key /* again */ .Up:|] case code(1): [|case code( 1 ):|] }',
  ],
});
