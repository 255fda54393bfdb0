import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/enums/no-duplicate-enum-values.ts';

new RuleTester().run(rule, {
  valid: [
    'enum Level { Info, Error }',
    'enum Level { Info = 1, Default = Info }',
    "enum Code { Text = '1', Count = 1 }",
    'enum Sign { Plus = 0, Minus = -0 }',
    'enum Mask { Low = ~0, High = ~0 }',
  ],
  invalid: [
    { code: 'enum Level { Info = 1, [|Warning = 1|], [|Error = +1|] }', message: '`Info` already' },
    { code: "enum Theme { Dark = 'dark', [|Night = `dark`|] }" },
    { code: "enum Step { Back = -1, [|Undo = -'1'|] }" },
  ],
});
