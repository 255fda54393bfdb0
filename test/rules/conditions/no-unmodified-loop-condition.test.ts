import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-unmodified-loop-condition.ts';

new RuleTester().run(rule, {
  valid: [
    'for (;;); let at = 0, end = 9; for (; at < end; at++);',
    'let node; while (node.next); while (isOpen(node)); while (unknown);',
    'let more = true; while (more) step(); function step() { more = false; }',
    'let a, b; while (a ? b : false) a = next();',
    'let node; while ((node = next()) !== undefined);',
  ],
  invalid: [
    { code: 'let node = first(); while ([|node|] !== undefined) visit(node); node = null;', message: '`node`' },
    { code: 'for (let at = 0, end = 9; [|at|] < [|end|]; );' },
    { code: 'let a, b; do a = next(); while ((go(), a && !([|b|] as Flag)));' },
    { code: 'let more; while ([|more|]); function stop() { more = false; }' },
    { code: 'let a, b; while (a ? [|b|] : false) a = next();', options: [{ checkConditionalExpressions: true }] },
  ],
});
