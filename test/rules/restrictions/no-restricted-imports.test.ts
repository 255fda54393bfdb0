import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/restrictions/no-restricted-imports/index.ts';

const noDebounce = [{ name: 'lodash', importNames: ['debounce', 'default'], message: 'Use ours.' }];
const onlyTypes = [{ paths: [{ name: 'db', allowTypeImports: true }] }];
const pattern = (settings) => [{ patterns: [settings] }];

new RuleTester().run(rule, {
  valid: [
    "import 'lodash';",
    { code: "import 'lodash/get'; import('lodash'); export { lodash };", options: ['lodash'] },
    { code: "import { get as debounce } from 'lodash'; import 'lodash';", options: noDebounce },
    {
      code: "import type A from 'db'; export { type B } from 'db'; import type C = require('db');",
      options: onlyTypes,
    },
    { code: "import 'db/public'; import '';", options: [{ patterns: ['db/*', '!db/public'] }] },
    { code: "import 'DB';", options: pattern({ regex: '^db$', caseSensitive: true }) },
  ],
  invalid: [
    { code: "[|import 'lodash';|] [|export * from 'q';|]", options: ['lodash', 'q'], messageId: 'module' },
    { code: "[|import db = require('db');|] [|import { type Row, query } from 'db';|]", options: onlyTypes },
    { code: "import [|_|], { get, [|'debounce' as wait|] } from 'lodash';", options: noDebounce, message: 'Use ours.' },
    {
      code: "import [|* as _|] from 'lodash'; export [|*|] as all from 'lodash';",
      options: noDebounce,
      messageId: 'everything',
    },
    { code: "[|import '../DB/pool';|]", options: pattern({ group: ['db/*', '**/db/*'] }) },
    { code: "export { [|_pool|], query } from 'db';", options: pattern({ regex: '^d', importNamePattern: '^_' }) },
    {
      code: "import { [|pool|], useRow } from 'db';",
      options: pattern({ group: ['db'], allowImportNamePattern: '^use' }),
    },
    {
      code: "import { [|pool|], type Pool, query } from 'db';",
      options: [{ name: 'db', allowImportNames: ['query'], allowTypeImports: true }],
    },
  ],
});

describe('the options of no-restricted-imports', () => {
  it('need one way to match modules', () => {
    expect(rule.checkOptions(pattern({ message: 'No.' }))).toMatch('either');
    expect(rule.checkOptions(pattern({ group: ['db'], regex: 'db' }))).toMatch('either');
  });

  it('cannot both allow and restrict names', () => {
    expect(rule.checkOptions([{ name: 'db', importNames: ['a'], allowImportNames: ['b'] }])).toMatch('together');
    expect(rule.checkOptions(pattern({ regex: 'db', importNames: ['a'], importNamePattern: '^_' }))).toBeUndefined();
  });
});
