import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/max-params.ts';

new RuleTester().run(rule, {
  valid: [
    'function move(this: void, x, y, z) {}',
    { code: 'function crop(x, y, width, height) {}', options: [{ maximum: 4 }] },
  ],
  invalid: [
    { code: '[|function crop|](x, y, width, height) {}', message: 'has 4 parameters, and the limit is 3' },
    { code: '[|function move|](this: void, x, y, z) {}', options: [{ countVoidThis: true }] },
    { code: 'type Move = (x, y) [|=>|] void; [|declare function move|](x, y): void;', options: [{ max: 1 }] },
  ],
});
