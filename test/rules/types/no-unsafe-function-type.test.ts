import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-unsafe-function-type.ts';

new RuleTester().run(rule, {
  valid: [
    "import type { Function } from './lambda'; let handler: Function;",
    'let make: typeof Function;',
    'class Callable extends Function {}',
  ],
  invalid: [
    'let hooks: Map<string, [|Function|]>;',
    'interface Tagged extends [|Function|] { tag: string }',
    'function wrap(Function: 0, inner: [|Function|]) {}',
  ],
});
