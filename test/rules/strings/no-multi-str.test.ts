import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-multi-str.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ["x = ['a\\nb', `a\nb`, 1];", 'x = <p title="a\nb" />;'],
  invalid: [{ code: "x = [|'a\\\nb'|];" }, { code: "x = [|'a\\\r\nb'|];" }],
});
