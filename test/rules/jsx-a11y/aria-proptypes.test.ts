import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/aria-proptypes.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<a aria-hidden aria-busy="false" aria-expanded="undefined" aria-checked="mixed" />',
    '<a aria-level="2" aria-valuenow={-1.5} aria-label="true" aria-owns="a b" />',
    '<a aria-current aria-sort="Ascending" aria-relevant="text additions" />',
    '<a aria-hidden={`${isHidden}`} aria-level={level} aria-label={null} aria-other={1} />',
  ],
  invalid: [
    { code: '<a [|aria-busy="mixed"|] />', message: 'one of `true`, `false`.' },
    { code: '<a [|aria-level="high"|] [|aria-setsize|] [|aria-valuenow=""|] />', message: 'a number' },
    { code: '<a [|aria-label={3}|] />', message: 'a string' },
    '<a [|aria-sort="up"|] />',
    { code: '<a [|aria-relevant="text more"|] />', message: 'any of' },
  ],
});
