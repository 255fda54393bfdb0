import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-misused-new.ts';

new RuleTester().run(rule, {
  valid: [
    'interface PoolClass { new (): Pool }',
    'class Pool { new(): Pool { return this; } }',
    'interface Pool { constructor: PoolClass; [constructor](): void }',
    'interface Pool { kind: { new (): Pool } }',
  ],
  invalid: [
    { code: 'declare class Pool<T> { [|new(): Pool<T>;|] }', messageId: 'methodNamedNew' },
    { code: 'interface Pool { [|new (size: number): Pool|] }', messageId: 'constructsItself' },
    { code: 'let pool: { [|constructor(size: number): Pool|] };', messageId: 'methodNamedConstructor' },
  ],
});
