import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/interactive-supports-focus.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<div onClick={open} />',
    '<div role="note" onClick={open} />',
    '<div role="button" onFocus={open} />',
    '<button role="tab" onClick={open} />',
    '<Tab role="tab" onClick={open} />',
    ...['tabIndex={-1}', 'tabIndex={index}', 'aria-hidden', 'disabled={isOff}', 'aria-disabled="true"'].map(
      (attribute) => `<div role="button" onClick={open} ${attribute} />`,
    ),
  ],
  invalid: [
    { code: '[|<span role="tab" onKeyDown={move} tabIndex={undefined} />|]', messageId: 'focusable' },
    { code: '[|<a role="button" onClick={open} />|]', options: [{ tabbable: ['button'] }], messageId: 'tabbable' },
  ],
});
