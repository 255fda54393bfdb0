import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-script-url.ts';

new RuleTester().run(rule, {
  valid: ["x = ['about javascript:', 'javascript', 1, tag`javascript:`];"],
  invalid: [{ code: "x = [|'javascript:save()'|] + [|`JavaScript:`|];" }],
});
