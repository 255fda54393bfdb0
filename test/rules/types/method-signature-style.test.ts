import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/method-signature-style.ts';

const options = ['method'];

new RuleTester().run(rule, {
  valid: [
    'interface Clock { get now(): number; (): void }',
    'class Clock { tick() {} }',
    { code: 'interface Clock { tick: (() => void) | null }', options },
  ],
  invalid: [
    {
      code: 'type Bus = { [|send?<T>(data: T),|] id: 0 };',
      messageId: 'useProperty',
      output: 'type Bus = { send?: <T>(data: T) => any, id: 0 };',
    },
    {
      code: "interface Bus { [|on(id: 1): void;|] id: 0; [|'on'(): 2;|] }",
      suggestions: [
        'interface Bus { on: ((id: 1) => void) & (() => 2); id: 0; }',
        "interface Bus { id: 0; 'on': ((id: 1) => void) & (() => 2); }",
      ],
    },
    {
      code: 'interface Bus<T> { [|send(item: T): void|] }',
      suggestions: ['interface Bus<T> { send: (item: T) => void }'],
    },
    { code: 'interface Bus<T> { [|next(): T|] }', output: 'interface Bus<T> { next: () => T }' },
    { code: 'interface Bus { [|reset(): this|] }', suggestions: ['interface Bus { reset: () => this }'] },
    {
      code: 'declare global { interface Bus { [|stop(): void|] } }',
      suggestions: ['declare global { interface Bus { stop: () => void } }'],
    },
    {
      code: 'interface Bus { [|[kind]: (x: 0) => x is 0;|] }',
      options,
      messageId: 'useMethod',
      output: 'interface Bus { [kind](x: 0): x is 0; }',
    },
    {
      code: 'interface Bus { [|readonly stop: () => void|] }',
      options,
      suggestions: ['interface Bus { stop(): void }'],
    },
  ],
});
