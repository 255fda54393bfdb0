import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-noninteractive-element-to-interactive-role.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<li role="note" />',
    '<div role="button" />',
    '<Row role="button" />',
    '<li role={role} />',
    { code: '<li role="tab" />', options: [{ li: ['tab'] }] },
  ],
  invalid: [
    '<h2 [|role="button"|] />',
    '<ul [|role="toolbar"|] />',
    { code: '<li [|role="link"|] />', options: [{ li: ['tab'] }] },
  ],
});
