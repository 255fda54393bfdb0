import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/anchor-ambiguous-text.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<a>Our prices</a>',
    '<b>here</b>',
    '<a>Link {name}</a>',
    '<a aria-label={label}>here</a>',
    '<a>Link {...parts}</a>',
    { code: '<a>here</a>', options: [{ words: ['hier'] }] },
  ],
  invalid: [
    '[|<a>|]Learn  <b>more</b>!</a>',
    "[|<a>|]{'here'}<i aria-hidden>→</i></a>",
    '[|<a aria-label="Link">|]Prices</a>',
    '[|<a>|]<img alt="click here" /></a>',
    { code: '[|<a>|]hier</a>', options: [{ words: ['Hier'] }] },
  ],
});
