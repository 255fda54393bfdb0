import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/prefer-function-type.ts';

new RuleTester().run(rule, {
  valid: [
    'interface Parse { (text: string): 0; (data: 1): 0 }',
    'interface Parse extends Named { (): 0 }',
    'let parse: { (text: string) };',
  ],
  invalid: [
    {
      code: 'export interface Parse<T> {\n  /** Throws. */\n  [|(text: string): T,|]\n}',
      messageId: 'loneSignature',
      output: '/** Throws. */\nexport type Parse<T> = (text: string) => T;',
    },
    { code: 'let makers: { [|new (): Date|] }[];', output: 'let makers: (new () => Date)[];' },
    { code: 'type Keys = keyof { /* none */ [|(): 0|] };', output: 'type Keys = keyof /* none */ (() => 0);' },
    {
      code: 'interface Run { [|(): 0|] } interface Run { id: 0 }',
      suggestions: ['type Run = () => 0; interface Run { id: 0 }'],
    },
    { code: 'interface Chain { (): [|this|] }', messageId: 'thisType' },
    'export default interface Run { [|(): 0|] }',
  ],
});
