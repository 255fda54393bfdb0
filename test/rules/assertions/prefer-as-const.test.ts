import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/assertions/prefer-as-const.ts';

new RuleTester().run(rule, {
  valid: [
    "let mode = 'dark' as const;",
    "let mode = 'dark' as 'dark' | 'light';",
    'let size: 2 = other;',
    'let size: 2;',
    'function pad(size: 2 = 2) {}',
  ],
  invalid: [
    { code: "let mode = 'dark' as [|'dark'|];", output: "let mode = 'dark' as const;" },
    { code: 'let size = <[|2|]>2;', output: 'let size = <const>2;' },
    { code: "let mode = 'dark' as([|'dark'|]);", output: "let mode = 'dark' as const;" },
    { code: 'let size: [|2|] = 2;', suggestions: ['let size = 2 as const;'] },
    { code: 'class Lamp { on: [|true|] = true; }', suggestions: ['class Lamp { on = true as const; }'] },
  ],
});
