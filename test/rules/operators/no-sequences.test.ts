import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-sequences.ts';

new RuleTester().run(rule, {
  valid: ['for (low = 0, high = 9; low < high; low++, high--);', 'if ((save(), isDone));', '() => ((save(), 1));'],
  invalid: [
    'save()[|,|] close(), exit();',
    'while (save()[|,|] isBusy);',
    '() => (save()[|,|] 1);',
    { code: '(0[|,|] api.send)();', options: [{ allowInParentheses: false }] },
  ],
});
