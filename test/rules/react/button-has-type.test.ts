import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/button-has-type.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<button type="submit" />; <input />; <Button />;',
    "<button type={isLast ? 'submit' : (`button` as const)} />;",
    "<button {...{ type: 'reset' }} />;",
    "React.createElement('button', { type: 'button', [name]: 1 }); document.createElement('button'); React.createElement();",
  ],
  invalid: [
    {
      code: "[|<button {...rest}>Go</button>|]; [|<button type />|]; [|React.createElement('button', null)|];",
      messageId: 'missing',
    },
    { code: '[|<button type="link" />|]; [|<button type={1} />|];', messageId: 'wrong' },
    { code: '[|<button type="reset" />|];', options: [{ reset: false }], message: 'one of: button, submit.' },
    { code: "<button type={isLast ? 'submit' : [|kind|]} />;", messageId: 'computed' },
    "import { createElement as h } from 'react'; [|h('button')|];",
    "const { createElement } = require('react'); [|createElement('button')|];",
    "/** @jsx Preact.h */ [|Preact.createElement('button')|];",
  ],
});
