import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/aria-role.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<a />',
    '<a role="switch checkbox" />',
    '<a role={role} />',
    '<a role={undefined} />',
    { code: '<a role="text" />', options: [{ allowedInvalidRoles: ['text'] }] },
    { code: '<User role="admin" />', options: [{ ignoreNonDOM: true }] },
  ],
  invalid: [
    { code: '<a [|role="link clicker"|] />', message: '"clicker"' },
    '<a [|role="widget"|] />',
    '<a [|role=""|] />',
    '<a [|role|] />',
    '<a [|role={1}|] />',
    '<User [|role="admin"|] />',
    { code: '<a [|role="Link"|] />', options: [{ ignoreNonDOM: true }] },
  ],
});
