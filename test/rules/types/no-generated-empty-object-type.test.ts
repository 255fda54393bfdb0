import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/no-generated-empty-object-type.ts';

const row = 'interface Row { id: number; name: string }';

new RuleTester().run(rule, {
  valid: [
    `${row} type Draft = Omit<Row, 'id'>;`,
    `${row} type Tagged = Pick<Row, never> & { tag: 0 };`,
    "type Draft<T> = Omit<T, 'id'>; type Table<K extends string> = Record<K, 0>;",
    'type Run = NonNullable<() => void>;',
    'type None = Readonly<[]>;',
  ],
  invalid: [
    `${row} type Draft = [|Omit<Row | undefined, 'id'>|];`,
    'type Nothing<T> = [|Pick<T, never>|];',
    'type Defined = [|unknown & {}|];',
    'interface Tag<T> {} let tag: [|Tag<0>|];',
  ],
});
