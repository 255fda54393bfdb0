import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-dupe-args.ts';

new RuleTester({ sourceType: 'script' }).run(rule, {
  valid: ['function move(x, { y }) { var x; }'],
  invalid: [{ code: 'function move[|(x, y, x, x)|] {}', message: '`x`' }, 'move = function <T>[|(x, [x],)|] {};'],
});
