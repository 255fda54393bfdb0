import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/heading-has-content.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<h7 />', '<h1>Orders</h1>', '<h2 children={title} />', '<h3 aria-hidden />'],
  invalid: [
    '[|<h6 />|]',
    '[|<h1>|]<input type="hidden" /></h1>',
    { code: '[|<Title />|]', options: [{ components: ['Title'] }] },
  ],
});
