import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/role-supports-aria-props.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div aria-checked />',
    '<li role={role} aria-checked />',
    '<li role="option" aria-selected />',
    '<li aria-checked={undefined} aria-description="a" />',
    '<li role="none" aria-hidden />',
    '<input type="number" aria-valuenow={1} />',
  ],
  invalid: [
    { code: '[|<Row role="listitem" aria-checked />|]', messageId: 'explicit' },
    { code: '[|<button aria-selected={isOn} />|]', messageId: 'implicit' },
    { code: '<input aria-checked aria-pressed />', errors: 2 },
  ],
});
