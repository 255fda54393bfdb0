import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/no-non-null-asserted-optional-chain.ts';

new RuleTester().run(rule, {
  valid: ['order!.total;', 'order?.customer!.name;', '(order?.customer).name!;'],
  invalid: [
    { code: '[|order?.total()!|];', suggestions: ['order?.total();'] },
    { code: '([|order?.customer|])!.name;', suggestions: ['(order?.customer).name;'] },
  ],
});
