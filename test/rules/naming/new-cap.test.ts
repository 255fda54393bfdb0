import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/new-cap.ts';

new RuleTester().run(rule, {
  valid: [
    'new Basket(); new $(); new shop[kind](); new (pick())(); basket(); _(); BigInt(1); Date.UTC(2000);',
    { code: 'new basket(); Basket();', options: [{ capIsNew: false, newIsCap: false }] },
    { code: 'new shop.basket(); shop.Basket();', options: [{ properties: false }] },
    {
      code: 'new shop.basket(); shop.Basket();',
      options: [{ newIsCapExceptions: ['basket'], capIsNewExceptions: ['shop.Basket'] }],
    },
    {
      code: 'new shop.basket(); shop.Basket();',
      options: [{ newIsCapExceptionPattern: '^shop', capIsNewExceptionPattern: 't$' }],
    },
  ],
  invalid: [
    { code: 'new [|basket|](); new shop.[|basket|]();', messageId: 'newIsCap' },
    {
      code: '[|Basket|](); (shop?.[|Basket|])(); clock.[|UTC|]();',
      options: [{ capIsNewExceptionPattern: '^x' }],
      messageId: 'capIsNew',
    },
  ],
});
