import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/no-await-in-loop.ts';

new RuleTester().run(rule, {
  valid: [
    'for (const row of await rows()) jobs.push(async () => await save(row));',
    'for (let page = await first(); page; page = page.next);',
    'for await (const row of rows) await save(row);',
    'for (using file of files);',
  ],
  invalid: [
    { code: 'for (const row of rows) [|await save(row)|];' },
    { code: 'while ([|await hasMore()|]);' },
    { code: 'for (;; [|await pause()|]);' },
    { code: 'do { [|for await (const row of rows);|] } while (more);' },
    { code: 'for ([|await using file|] of files) { [|await using lock = take();|] }' },
  ],
});
