import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/for-direction.ts';

new RuleTester().run(rule, {
  valid: [
    'for (; row < last; row++); for (; 0 < row; row -= 2); for (; row !== last; row--);',
    'for (; row < last; row -= step); for (; row < last; row--, row += 3); for (; row < last; row -= 0);',
  ],
  invalid: [
    '[|for (let row = 0; row < last; row--)|] {}',
    '[|for (; 0 <= row; seen++, row += 2n)|];',
    'const back = -1; [|for (; row <= last; row += back)|];',
  ],
});
