import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/naming-convention/index.ts';

const forbidding = (conditions: object) => [{ selector: 'default', format: null, prefix: ['none'], ...conditions }];

new RuleTester().run(rule, {
  valid: [
    "import React, { snake_name } from 'react'; const MAX_SIZE = 1, _spare = { [row_id]: 1 }; class Page<Row> {}",
    'const { row_id: rowId } = row;',
    {
      code: 'class Page { constructor() {} } (function (this: Page) {});',
      options: forbidding({ selector: ['method', 'parameter'] }),
    },
    { code: 'using lock = acquire();', options: forbidding({ modifiers: ['unused'] }) },
    {
      code: "use({ 'content-type': 1 });",
      options: [
        { selector: 'property', format: ['camelCase'] },
        { selector: 'property', modifiers: ['requiresQuotes'], format: null },
      ],
    },
    {
      code: 'const __isOpenFlag_ = 1;',
      options: [
        {
          selector: 'variable',
          leadingUnderscore: 'allowSingleOrDouble',
          trailingUnderscore: 'require',
          prefix: ['has', 'is'],
          suffix: ['Flag'],
          format: ['PascalCase'],
        },
      ],
    },
    {
      code: 'class Cart { static {} [key: string]: unknown; #Items = 1; total = 0; }',
      options: [
        { selector: 'classProperty', format: ['camelCase'] },
        { selector: 'classProperty', modifiers: ['#private'], format: ['PascalCase'] },
      ],
    },
    {
      code: 'function open({ file_name = "" }) {}',
      options: [
        { selector: 'parameter', format: ['camelCase'] },
        { selector: 'parameter', modifiers: ['destructured'], format: null },
      ],
    },
    {
      code: 'enum Kind { A } declare const Sort: Kind, Box: {};',
      options: [{ selector: 'variable', types: ['number', 'function'], format: ['camelCase'] }],
    },
  ],
  invalid: [
    {
      code: 'function [|Load|]([|row_id|], { [|Size|] = 1 }) {} interface [|row|]<[|item|]> { [|Read|](): void }',
      messageId: 'wrongFormat',
    },
    { code: "use({ [|'content-type'|]: 1, [|404|]: 1 }); enum Level { [|Low|] }" },
    { code: 'let [|_row_id|];', message: 'Write `row_id` in camelCase or UPPER_CASE.' },
    {
      code: 'let rowId, [|rowID|], RowId, [|RowID|], row_id, [|row__id|];',
      options: [{ selector: 'variable', format: ['strictCamelCase', 'StrictPascalCase', 'snake_case'] }],
    },
    {
      code: 'let [|_size|], [|rank_|];',
      options: [
        { selector: 'variable', format: null, leadingUnderscore: 'forbid', trailingUnderscore: 'requireDouble' },
      ],
      messageId: ['unwantedUnderscore', 'missingAffix'],
    },
    {
      code: 'interface [|IRow|] {}',
      options: [
        {
          selector: 'interface',
          format: null,
          custom: { regex: '^I[A-Z]', match: false },
          failureMessage: 'Drop the I.',
        },
      ],
      message: 'must not match /^I[A-Z]/. Rename it. Drop the I.',
    },
    { code: 'let [|tmpA|], size;', options: forbidding({ filter: '^tmp' }) },
    {
      code: 'class Page { [|load|] = () => 1; size = 1; get rank() {} } type Row = { [|read|]: () => 1 };',
      options: forbidding({ selector: 'method' }),
    },
    { code: 'class Page { accessor [|size|]; get [|rank|]() {} }', options: forbidding({ selector: 'accessor' }) },
    {
      code: 'class Page { private static [|size|]; private rank; static id; }',
      options: forbidding({ modifiers: ['private', 'static'] }),
    },
    {
      code: 'class Page { [|size|]; #id; constructor(readonly [|rank|], protected top) {} }',
      options: forbidding({ modifiers: ['public'] }),
    },
    {
      code: 'const { [|size|], id: rowId } = row; { const { rank } = row; }',
      options: forbidding({ modifiers: ['const', 'global', 'destructured'] }),
    },
    {
      code: 'export function [|load|](path) {} let [|size|], rank; export { size };',
      options: forbidding({ modifiers: ['exported'] }),
    },
    { code: 'run((row, [|index|]) => row);', options: forbidding({ modifiers: ['unused'] }) },
    {
      code: 'const [|load|] = async (path) => 1; class Page { async [|save|]() {} }',
      options: forbidding({ modifiers: ['async'] }),
    },
    { code: "import fs, * as [|all|] from 'fs';", options: forbidding({ modifiers: ['namespace'] }) },
    { code: "import [|fs|], { default as [|files|] } from 'fs';", options: forbidding({ modifiers: ['default'] }) },
    {
      code: 'declare const [|open: boolean | null|], [|pair: [1, 2]|], mixed: boolean | string; const size = 1, [|run|] = () => 1;',
      options: forbidding({ selector: 'variable', types: ['boolean', 'array', 'function'] }),
    },
    {
      code: "const NAME = 'a', [|SIZE|] = 1;",
      options: [
        { selector: 'variable', modifiers: ['const'], format: ['camelCase'] },
        { selector: 'variable', types: ['string'], format: ['UPPER_CASE'] },
      ],
    },
    {
      code: 'class Page { private [|_size|]; }',
      options: [
        { selector: 'memberLike', modifiers: ['private'], format: null },
        { selector: 'property', format: ['camelCase'] },
      ],
    },
    {
      code: 'export function [|start|]() { function inner() {} }',
      options: [{ selector: 'function', modifiers: ['global'], format: ['PascalCase'] }],
    },
    {
      code: 'const cart = { ...base, get [|Size|]() { return 1; }, Open() {}, Id: 1 };',
      options: [{ selector: 'classicAccessor', format: ['camelCase'] }],
    },
    {
      code: 'const cart = { [|Open|]() {}, Id: 1 };',
      options: [{ selector: 'objectLiteralMethod', format: ['camelCase'] }],
    },
    {
      code: 'interface Cart { [|Id|]: 1; Open: () => void }',
      options: [{ selector: 'typeProperty', format: ['camelCase'] }],
    },
    {
      code: 'let is_open, [|row_count|];',
      options: [
        { selector: 'variable', format: ['camelCase'] },
        { selector: 'variable', filter: '^is_', format: ['snake_case'] },
      ],
    },
  ],
});
