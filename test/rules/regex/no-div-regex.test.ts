import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-div-regex.ts';

new RuleTester().run(rule, {
  valid: ["size /= 2; x = [/a=/, /\\=/, '='];"],
  invalid: [{ code: 'x = [|/=+$/u|];', output: 'x = /[=]+$/u;' }],
});
