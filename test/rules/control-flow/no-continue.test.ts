import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-continue.ts';

new RuleTester().run(rule, {
  valid: ['for (;;) break;'],
  invalid: [{ code: 'rows: for (;;) { if (skip) [|continue;|] [|continue rows;|] }' }],
});
