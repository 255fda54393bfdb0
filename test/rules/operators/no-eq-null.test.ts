import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-eq-null.ts';

new RuleTester().run(rule, {
  valid: ['owner === null; owner == undefined;'],
  invalid: [
    {
      code: 'ok && [|a.b == null|];',
      suggestions: ['ok && a.b === null;', 'ok && (a.b === null || a.b === undefined);'],
    },
    { code: '[|null != a|];', suggestions: ['null !== a;', 'null !== a && undefined !== a;'] },
    { code: '[|next() == null|];', suggestions: ['next() === null;'] },
  ],
});
