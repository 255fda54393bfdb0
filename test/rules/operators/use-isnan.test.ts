import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/use-isnan.ts';

const enforceForIndexOf = [{ enforceForIndexOf: true }];

new RuleTester().run(rule, {
  valid: [
    'price = NaN; prices.indexOf(NaN);',
    '(NaN, Number) => price === NaN || price === Number.NaN;',
    { code: 'switch (price) { case NaN: }', options: [{ enforceForSwitchCase: false }] },
  ],
  invalid: [
    { code: '[|price !== Number.NaN|];', suggestions: ['!Number.isNaN(price);'] },
    { code: '[|NaN == input|];', suggestions: ['Number.isNaN(input);', 'Number.isNaN(Number(input));'] },
    '[|price < NaN|]; [|price === (log(), NaN)|];',
    { code: '[|switch (NaN) { [|case NaN: break;|] }|]', messageId: 'switch' },
    {
      code: '[|prices.lastIndexOf(NaN)|];',
      options: enforceForIndexOf,
      suggestions: ['prices.findLastIndex(Number.isNaN);'],
    },
    { code: '[|prices.indexOf(NaN, 2)|];', options: enforceForIndexOf },
  ],
});
