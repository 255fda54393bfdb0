import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/prefer-readonly-parameter-types.ts';

new RuleTester().run(rule, {
  valid: [
    'function run(id: string, done: () => void, pair: readonly [1, 2], tags: Readonly<Record<string, 0>>) {}',
    'interface Link { readonly next?: Link } function last(link: Link) {}',
    'class Token { #secret = 0 } function use(token: Token) {}',
    'function load(query: { readonly id: string & { brand: 0 } }) {}',
    'function keep<T>(value: T) {}',
    'function call<Args extends unknown[]>(...args: Readonly<Args>) {}',
    'declare const kind: unique symbol; function use(tagged: { readonly [kind]: { id: 0 } }) {}',
    'interface Grow<T> { readonly next: Grow<readonly T[]> } function use(tree: Grow<0>) {}',
    { code: 'function find(rules: readonly RegExp[]) {}', options: [{ allow: [{ from: 'lib', name: 'RegExp' }] }] },
    { code: 'class Cart { constructor(private ids: number[]) {} }', options: [{ checkParameterProperties: false }] },
    { code: '[[0]].map((row) => row);', options: [{ ignoreInferredTypes: true }] },
    { code: 'function has(ids: ReadonlySet<number>) {}', options: [{ treatMethodsAsReadonly: true }] },
  ],
  invalid: [
    'function draw([|grid: readonly number[][]|], [|...rest: string[]|]) {}',
    'function has([|ids: ReadonlySet<number>|]) {}',
    'class Cart { constructor(private [|owner: null | { id: 0 }|]) {} }',
    '[[0]].map(([|row|]) => row);',
    'type Count = ([|byId: Record<string, 0>|]) => void;',
    { code: 'function sort([|ids: number[] = []|]) {}', options: [{ ignoreInferredTypes: true }] },
  ],
});
