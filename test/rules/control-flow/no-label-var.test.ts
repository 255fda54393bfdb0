import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-label-var.ts';

new RuleTester().run(rule, {
  valid: ['{ let rows; } rows: for (;;);', 'type rows = 1; rows: for (;;);'],
  invalid: [
    { code: 'function scan(rows) { [|rows: for (;;);|] }' },
    { code: '[|top: for (;;);|]', globals: { top: 'readonly' } },
  ],
});
