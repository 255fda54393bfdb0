import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/prefer-tag-over-role.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<div />', '<div role="tab" />', '<div role={role} />', '<ol role="list" />'],
  invalid: [
    `[|<span role={isActive ? 'button' : undefined} />|]`,
    { code: '[|<div role="switch checkbox" />|]', message: 'Use `<input type="checkbox">`.' },
    { code: '[|<Box role="link" />|]', message: '`<a>` or `<area>`' },
  ],
});
