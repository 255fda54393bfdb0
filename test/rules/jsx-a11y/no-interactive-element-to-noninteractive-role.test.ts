import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-interactive-element-to-noninteractive-role.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<button />',
    '<button role="tab" />',
    '<a role="img" />',
    '<Button role="img" />',
    '<button role="widget" />',
    { code: '<tr role="none" />', options: [{ tr: ['none'] }] },
  ],
  invalid: [
    '<a href="/" [|role="heading"|] />',
    '<input type="checkbox" [|role="none"|] />',
    '<video [|role="unheard img"|] />',
    { code: '<tr [|role="note"|] />', options: [{ tr: ['none'] }] },
  ],
});
