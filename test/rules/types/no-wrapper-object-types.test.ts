import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-wrapper-object-types.ts';

new RuleTester().run(rule, {
  valid: ['function box<Number>(value: Number) {}', 'let cast: typeof String;', 'let id: Schema.String;'],
  invalid: [
    {
      code: 'let totals: Map<[|String|], [|BigInt|]>;',
      messageId: 'wrapper',
      output: 'let totals: Map<string, bigint>;',
    },
    { code: 'let extra: [|Object|];', messageId: 'anyValue', suggestions: ['let extra: object;'] },
    { code: "let boxed: [|String|] = new String('');", suggestions: ["let boxed: string = new String('');"] },
    {
      code: 'type Boxed<T> = T extends [|Number|] ? 1 : 0;',
      suggestions: ['type Boxed<T> = T extends number ? 1 : 0;'],
    },
    'class Flag implements [|Boolean|] {}',
  ],
});
