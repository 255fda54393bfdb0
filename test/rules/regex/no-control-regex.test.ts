import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/regex/no-control-regex.ts';

new RuleTester().run(rule, {
  valid: [String.raw`/\t\n\cC\x20\\x01\u{1}/;`, String.raw`function make(RegExp) { RegExp('\x01'); }`],
  invalid: [
    { code: String.raw`[|/\x1b\[[\u0000-\x1b]/|];`, message: '(`\\x1b`, `\\x00`)' },
    String.raw`[|/\u{7}/u|];`,
    String.raw`new RegExp([|'\t'|], flags);`,
  ],
});
