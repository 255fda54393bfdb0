import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/aria-props.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<a aria-current="page" aria="x" data-aria-x />'],
  invalid: [
    { code: '<a [|aria-labeledby="x"|] />', message: 'Did you mean `aria-labelledby`?' },
    '<Menu [|aria-Label="x"|] />',
    { code: '<a [|aria-somethingelse|] />', messageId: 'unknown' },
  ],
});
