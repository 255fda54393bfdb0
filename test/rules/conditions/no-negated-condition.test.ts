import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/conditions/no-negated-condition.ts';

new RuleTester().run(rule, {
  valid: [
    'if (!ready) wait();',
    'if (!ready) wait(); else if (late) run();',
    'x = size === 0 ? a : b; y = !a && b ? c : d;',
  ],
  invalid: [{ code: '[|if (!ready) wait(); else run();|]' }, { code: 'x = [|size !== 0 ? a : b|];' }],
});
