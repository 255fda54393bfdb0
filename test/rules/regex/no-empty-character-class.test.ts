import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-empty-character-class.ts';

new RuleTester().run(rule, {
  valid: [String.raw`/[^]\[][a[]/;`, "new RegExp('[]');"],
  invalid: ['[|/list[]/|];', String.raw`[|/[\w--[]]/v|];`],
});
