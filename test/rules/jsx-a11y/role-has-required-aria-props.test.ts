import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/role-has-required-aria-props.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div role="button" />',
    '<div role="slider" aria-valuenow={value} />',
    '<Toggle role="switch" />',
    '<input type="checkbox" role="switch" />',
    '<h2 role="heading" />',
  ],
  invalid: [
    { code: '<div [|role="combobox"|] />', message: '`aria-controls` and `aria-expanded`' },
    '<input [|role="switch"|] />',
    '<div [|role="button option"|] />',
  ],
});
