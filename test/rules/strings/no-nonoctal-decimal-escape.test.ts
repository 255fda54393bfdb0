import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/strings/no-nonoctal-decimal-escape.ts';

new RuleTester({ filename: 'file.js', sourceType: 'script' }).run(rule, {
  valid: [String.raw`show('B\\8', '\08', /\8/);`, { code: String.raw`<Room name="B\8" />;`, filename: 'file.jsx' }],
  invalid: [
    { code: String.raw`show('B[|\8|]');`, suggestions: ["show('B8');", String.raw`show('B\\8');`] },
    { code: String.raw`show('\\0[|\9|]');`, suggestions: [String.raw`show('\\09');`, String.raw`show('\\0\\9');`] },
    {
      code: String.raw`show('\0[|\9|]');`,
      suggestions: [String.raw`show('\u00009');`, String.raw`show('\0\u0039');`, String.raw`show('\0\\9');`],
    },
  ],
});
