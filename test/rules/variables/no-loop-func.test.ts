import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-loop-func.ts';

new RuleTester().run(rule, {
  valid: [
    'for (let page = 0; page < 3; page++) queue(() => page);',
    'for (using file of files) { await using lock = acquire(); queue(() => [file, lock]); }',
    'let size; size = 1; while (next()) queue(() => size + unknown);',
    'for (var page of pages.filter(() => page)) (() => page)();',
    'for (const row of rows) { let size; size = 1; for (const cell of row) queue(() => size); }',
  ],
  invalid: [
    {
      code: 'for (var page of pages) { var size = 1; queue([|() => page + size + page|]); }',
      message: 'share `page`, `size`, which',
    },
    { code: 'let size; while (next()) queue([|() => size|]); size = 1;' },
    { code: 'let size; function reset() { size = 0; } while (next()) queue([|() => size|]);' },
    { code: 'let size; for (const row of rows) { size = 1; for (const cell of row) queue([|() => size|]); }' },
    { code: 'for (var page of pages) { ([|async () => page|])(); (() => queue([|() => page|]))(); }' },
    { code: 'for (var page of pages) ([|function retry() { queue(retry, page); }|])();' },
  ],
});
