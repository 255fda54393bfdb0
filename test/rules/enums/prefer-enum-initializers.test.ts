import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/enums/prefer-enum-initializers.ts';

new RuleTester().run(rule, {
  valid: ["enum Status { Open = 1, Closed = 'closed' }"],
  invalid: [
    {
      code: 'enum Status { Open = 0, [|Closed|] }',
      suggestions: [
        'enum Status { Open = 0, Closed = 1 }',
        'enum Status { Open = 0, Closed = 2 }',
        "enum Status { Open = 0, Closed = 'Closed' }",
      ],
    },
    {
      code: "enum Status { [|'on-hold'|] }",
      suggestions: [
        "enum Status { 'on-hold' = 0 }",
        "enum Status { 'on-hold' = 1 }",
        "enum Status { 'on-hold' = 'on-hold' }",
      ],
    },
  ],
});
