import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-labels.ts';

new RuleTester().run(rule, {
  valid: [
    'for (;;) break;',
    { code: 'rows: for (;;) continue rows;', options: [{ allowLoop: true }] },
    { code: 'pick: switch (x) { case 1: break pick; }', options: [{ allowSwitch: true }] },
  ],
  invalid: [
    { code: '[|rows: for (;;) { [|continue rows;|] }|]', messageId: ['label', 'jump'] },
    { code: '[|done: { [|break done;|] }|]', options: [{ allowLoop: true, allowSwitch: true }] },
  ],
});
