import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-unnecessary-type-parameters/index.ts';

new RuleTester().run(rule, {
  valid: [
    'declare function pick<T>(items: T[]): T;',
    'declare function track<T>(seen: Set<T | null>): void;',
    'declare function empty<T>(): T[];',
    'function lazy<T>(value: T) { return () => ({ value }); }',
    'declare function total<T>(byName: { [name: string]: T }): void;',
    'class Stack<T> { push(items: readonly T[]) {} }',
    'class Cell<T> { value?: T; read() { return this.value; } }',
    'class Cell<T> { constructor(value: T) {} }',
    'declare function flags<K extends string>(key: K): { [P in K]: true }; function on<K extends string>(key: K) { return flags(key); }',
    'type Unused<T> = 0;',
    'function run<R>(task: () => R): R; function run<R>(task: () => R): unknown { return task(); }',
    'function holder<V>(value: V) { return class { static value = value; }; }',
  ],
  invalid: [
    {
      code: 'function read<[|T|]>(text: string): T { return JSON.parse(text) as T; }',
      messageId: 'once',
      suggestions: ['function read(text: string): unknown { return JSON.parse(text) as unknown; }'],
    },
    {
      code: 'declare function sum<[|N extends number | bigint|]>(all: N[]): void;',
      suggestions: ['declare function sum(all: (number | bigint)[]): void;'],
    },
    {
      code: 'declare function side<[|S extends 0 | 1|]>(): S | null;',
      suggestions: ['declare function side(): (0 | 1) | null;'],
    },
    {
      code: 'declare function frozen<[|T|]>(): readonly T[];',
      suggestions: ['declare function frozen(): readonly unknown[];'],
    },
    {
      code: 'declare function keep<[|A|], B, [|C|]>(value: B): B;',
      messageId: 'never',
      suggestions: ['declare function keep<B, C>(value: B): B;', 'declare function keep<A, B>(value: B): B;'],
    },
    {
      code: 'class Sink<[|T|]> { write(value: T) { return this; } }',
      message: 'class',
      suggestions: ['class Sink { write(value: unknown) { return this; } }'],
    },
    {
      code: 'type Grow<T> = { next: Grow<T[]> }; function use<[|T|]>(value: T, tree: Grow<0>) {}',
      suggestions: ['type Grow<T> = { next: Grow<T[]> }; function use(value: unknown, tree: Grow<0>) {}'],
    },
  ],
});
