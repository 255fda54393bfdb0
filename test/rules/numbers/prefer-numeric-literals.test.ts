import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/numbers/prefer-numeric-literals.ts';

new RuleTester().run(rule, {
  valid: [
    "parseInt('12', 10); parseInt(text, 2); parseInt('1'); parseInt('1', base); read('1', 2);",
    "(parseInt) => parseInt('1', 2);",
  ],
  invalid: [
    { code: "x = [|parseInt('101', 2)|] + [|Number.parseInt(`fF`, 16)|];", output: 'x = 0b101 + 0xfF;' },
    { code: "[|parseInt('17', 8)|]in modes;", output: '0o17 in modes;' },
    { code: "[|parseInt('129', 8)|]; [|parseInt('1_0', 2)|]; [|parseInt('', 16)|];" },
  ],
});
