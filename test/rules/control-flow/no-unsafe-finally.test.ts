import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-unsafe-finally.ts';

new RuleTester().run(rule, {
  valid: [
    'try {} finally { jobs.map(() => { return 1; }); class Late { static { throw error; } } }',
    'try {} finally { rows: for (;;) { switch (key) { case 1: break; default: continue rows; } } }',
  ],
  invalid: [
    {
      code: 'function read() { try {} finally { if (late) [|return;|] [|throw error;|] } }',
      message: ['`return`', '`throw`'],
    },
    'for (;;) try {} finally { switch (key) { default: [|continue;|] } [|break;|] }',
    'rows: try {} finally { for (;;) [|break rows;|] }',
    'try {} finally { for (;;) try {} finally { [|break;|] } }',
  ],
});
