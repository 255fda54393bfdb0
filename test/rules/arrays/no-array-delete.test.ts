import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/no-array-delete.ts';

const rows = 'declare const rows: string[];';

new RuleTester().run(rule, {
  valid: [
    'declare const byId: Record<number, string>; delete byId[1];',
    'declare const either: string[] | Record<number, string>; delete either[1];',
    `${rows} void rows[0];`,
  ],
  invalid: [
    { code: `${rows} [|delete rows[2]|];`, suggestions: [`${rows} rows.splice(2, 1);`] },
    { code: `${rows} [|delete (rows ?? [])[0]|];`, suggestions: [`${rows} (rows ?? []).splice(0, 1);`] },
    {
      code: 'declare const pair: [1, 2] & { tag: 0 }; [|delete pair[1]|];',
      suggestions: ['declare const pair: [1, 2] & { tag: 0 }; pair.splice(1, 1);'],
    },
  ],
});
