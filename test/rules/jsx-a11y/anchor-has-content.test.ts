import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/anchor-has-content.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<Link />',
    '<a>Cart</a>',
    '<a><>{name}</></a>',
    '<a><Icon /></a>',
    '<a title="Cart" />',
    '<a aria-labelledby="cart" />',
    '<a dangerouslySetInnerHTML={html} />',
  ],
  invalid: [
    '[|<a href="/" />|]',
    '[|<a>|]\n  {/* later */}\n  {null}\n</a>',
    '[|<a>|]<Icon aria-hidden="true" /></a>',
    { code: '[|<Link />|]', options: [{ components: ['Link'] }] },
  ],
});
