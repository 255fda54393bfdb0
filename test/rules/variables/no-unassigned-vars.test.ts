import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-unassigned-vars.ts';

new RuleTester().run(rule, {
  valid: [
    'let spare; let size; size = 1; use(size);',
    'declare let size: number; use(size);',
    'for (let row of rows) use(row); for (using file of files) use(file);',
    'function grow(size) { var size; use(size); }',
  ],
  invalid: [{ code: 'let limit = 1, [|size: number|]; use(size);' }],
});
