import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/prefer-spread.ts';

new RuleTester().run(rule, {
  valid: [
    'listener.apply(target, values); queue.push.apply(other, jobs); queue.push.apply(null, jobs);',
    'sum.apply(null, [1, 2]); sum.apply(null, ...lists); sum.apply(null);',
    '(queue.push as Function).apply(null, jobs);',
  ],
  invalid: [
    '[|sum.apply(null, values)|]; [|sum["apply"](void 0, values)|]; [|sum?.apply(undefined, values)|];',
    '[|this.queue.push.apply(this . queue, jobs)|];',
  ],
});
