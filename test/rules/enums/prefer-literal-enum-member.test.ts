import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/enums/prefer-literal-enum-member.ts';

new RuleTester().run(rule, {
  valid: [
    'enum Limit { None, Low = -1, Name = `low` }',
    {
      code: "enum Access { Read = 1 << 0, Write = 2, All = Read | Access.Write, Rest = ~Access['All'] }",
      options: [{ allowBitwiseExpressions: true }],
    },
  ],
  invalid: [
    {
      code: 'enum Limit { [|Low|] = base, [|High|] = 1 + 1, [|Mask|] = 1 << 2, [|Name|] = `${base}` }',
      messageId: 'computed',
    },
    {
      code: 'enum Access { Read = 1, [|View|] = Read, [|Write|] = Read << shift }',
      options: [{ allowBitwiseExpressions: true }],
      messageId: 'computedBeyondBits',
    },
  ],
});
