import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-autofocus.ts';

const options = [{ ignoreNonDOM: true }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<input />', { code: '<Field autoFocus />', options }],
  invalid: ['<Field [|autoFocus={isFirst}|] />', { code: '<input [|autoFocus|] />', options }],
});
