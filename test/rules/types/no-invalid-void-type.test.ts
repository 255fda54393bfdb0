import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-invalid-void-type.ts';

new RuleTester().run(rule, {
  valid: [
    'type Job<R = void> = () => void | Promise<void>;',
    'class Done extends Signal<void> {}',
    'export function size(): number; export function size(to: number): void; export function size(to?: number): number | void {}',
    { code: 'function tick(this: void) {}', options: [{ allowAsThisParameter: true }] },
    {
      code: 'let done: Rx . Subject<void> = new Rx.Subject<void>();',
      options: [{ allowInGenericTypeArguments: ['Rx.Subject'] }],
    },
  ],
  invalid: [
    { code: 'function tick(this: [|void|], rest: [|void|][]) {}', messageId: 'notResult' },
    { code: 'function size(): number | [|void|] {}', messageId: 'inUnion' },
    { code: 'defer<[|void|]>();', messageId: 'asArgument' },
    { code: 'let done: Set<[|void|]>;', options: [{ allowInGenericTypeArguments: ['Promise'] }] },
    { code: 'type Job<R = [|void|]> = Promise<[|void|]>;', options: [{ allowInGenericTypeArguments: false }] },
  ],
});
