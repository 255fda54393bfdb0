import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-lone-blocks.ts';

new RuleTester().run(rule, {
  valid: [
    'if (ready) { go(); } done: { go(); }',
    '{ let row; } { class Row {} } { type Row = 1; } { function row() {} }',
    'switch (x) { case 1: { go(); } }',
  ],
  invalid: [
    { code: '[|{ var row; go(); }|]' },
    { code: 'if (ready) { [|{ let row; }|] }' },
    { code: 'switch (x) { case 1: [|{ go(); }|] break; }' },
    { code: '[|{ function row() {} }|]', filename: 'script.js', sourceType: 'script' },
  ],
});
