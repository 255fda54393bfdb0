import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-extra-label.ts';

new RuleTester().run(rule, {
  valid: [
    'for (;;) break;',
    'done: { break done; }',
    'rows: for (;;) { switch (x) { case 1: continue rows; } cells: for (;;) break rows; }',
  ],
  invalid: [
    { code: 'rows: for (;;) continue [|rows|];', output: 'rows: for (;;) continue;' },
    {
      code: 'pick: switch (x) { case 1: break /* out */ [|pick|]; }',
      suggestions: ['pick: switch (x) { case 1: break; }'],
    },
  ],
});
