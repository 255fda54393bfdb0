import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/arrays/array-callback-return.ts';

const forEach = [{ checkForEach: true, allowVoid: true }];

new RuleTester().run(rule, {
  valid: [
    'rows.map((row) => row.id); rows.some((row) => { if (row) return true; throw error; });',
    'rows.map(async () => {}); rows.flatMap(function* () {}); rows.forEach((row) => row); Stream.from(rows, () => {});',
    { code: 'rows.find(() => { return; });', options: [{ allowImplicit: true }] },
    { code: 'rows.forEach((row) => void print(row)); rows.forEach(() => { return; });', options: forEach },
  ],
  invalid: [
    { code: 'rows?.filter((row) [|=>|] { if (row) return true; });', messageId: 'missingReturn' },
    { code: 'rows["sort"](() => { [|return;|] });', messageId: 'missingValue' },
    'Uint8Array.from(rows, custom ?? [|function |]() {}); Array.fromAsync(rows, async () [|=>|] {});',
    'rows.map((() => { return fast ? () [|=>|] {} : slow; })());',
    {
      code: 'rows.forEach((row) [|=>|] total += row);',
      options: forEach,
      messageId: 'unusedValue',
      suggestions: ['rows.forEach((row) => { total += row });', 'rows.forEach((row) => void (total += row));'],
    },
    {
      code: 'rows.forEach(() => { [|return(total)|] });',
      options: forEach,
      suggestions: ['rows.forEach(() => { return void (total) });'],
    },
    { code: 'rows.forEach(() [|=>|] class {});', options: [{ checkForEach: true }] },
  ],
});
