import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/block-scoped-var.ts';

new RuleTester().run(rule, {
  valid: ['var row; { row = 1; let cell; }', 'function go() { show(row); if (ready) var row = 1; }'],
  invalid: [
    { code: 'if (ready) { var row = load(); show(row); } show([|row|]);', message: '`row`' },
    { code: 'for (var at = 0; ; at++); switch ([|at|]) { case 1: var { size } = box; } [|size|];' },
  ],
});
