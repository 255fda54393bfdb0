import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/jsx-boolean-value.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<input disabled checked={false} value="true" size={1} />;',
    { code: '<input disabled={true} checked />;', options: ['always', { never: ['checked'] }] },
    { code: '<input disabled={true} checked />;', options: ['never', { always: ['disabled'] }] },
  ],
  invalid: [
    { code: '<input [|disabled={true}|] />;', output: '<input disabled />;' },
    { code: '<input [|disabled|] />;', options: ['always'], output: '<input disabled={true} />;' },
    {
      code: '<input [|disabled={false}|] />;',
      options: ['never', { assumeUndefinedIsFalse: true }],
      suggestions: ['<input  />;'],
    },
  ],
});
