import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/types/array-type.ts';

const generic = [{ default: 'generic' }];
const simple = [{ default: 'array-simple' }];

new RuleTester().run(rule, {
  valid: [
    'let rows: readonly Row[];',
    'interface Rows extends Array<Row> {}',
    "import { Array } from './fp'; let rows: Array<Row>;",
    { code: 'let rows: Array<Row | null>; let grid: Db.Row[][];', options: simple },
    { code: 'let rows: Row[]; let fixed: ReadonlyArray<Row>;', options: [{ readonly: 'generic' }] },
  ],
  invalid: [
    { code: 'let keys: [|Array<keyof Row>|];', messageId: 'useSuffix', output: 'let keys: (keyof Row)[];' },
    { code: "type Size = [|ReadonlyArray<Row>|]['length'];", output: "type Size = (readonly Row[])['length'];" },
    { code: 'let grid: [|Array<[|ReadonlyArray<Row>|]>|];', output: 'let grid: (readonly Row[])[];' },
    { code: 'let rows: [|Readonly<Row[]>|];', output: 'let rows: readonly Row[];' },
    {
      code: 'let rows: [|Box<Row>[]|];',
      options: simple,
      messageId: 'useGeneric',
      output: 'let rows: Array<Box<Row>>;',
    },
    { code: 'let grid: [|readonly [|Row[]|][]|];', options: generic, output: 'let grid: ReadonlyArray<Array<Row>>;' },
    {
      code: 'type Array = 0; let rows: [|Row[]|];',
      options: generic,
      suggestions: ['type Array = 0; let rows: Array<Row>;'],
    },
  ],
});
