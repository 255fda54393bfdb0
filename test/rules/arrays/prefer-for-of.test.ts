import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/prefer-for-of.ts';

const loop = (body: string) => `for (let at = 0; at < rows.length; at++) ${body}`;

new RuleTester().run(rule, {
  valid: [
    ...['print(at);', 'print(columns[at]);', 'rows[at]! += 1;', 'delete rows[at];', '[rows[at] = 0] = next;'].map(loop),
    'for (let at = 1; at < rows.length; at++) print(rows[at]);',
    'for (let at = 0; at < rows.length; at += 2) print(rows[at]);',
    'for (let at = 0; at < rows[length]; at++) print(rows[at]);',
    'for (let at = 0; at < this.length; at++) print(this[at]);',
  ],
  invalid: [
    `[|${loop('rows[at].seen = true;')}|]`,
    '[|for (var n = 0; n < page.rows.length; n = n + 1) { print(page.rows[n]); }|]',
    '[|for (let n = 0; n < rows.length; n += 1) totals[rows[n]]++;|]',
  ],
});
