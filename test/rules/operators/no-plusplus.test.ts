import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-plusplus.ts';

const options = [{ allowForLoopAfterthoughts: true }];

new RuleTester().run(rule, {
  valid: ['count += 1;', { code: 'for (;; low++, --high);', options }],
  invalid: [
    { code: 'for (;; [|at++|]) [|--left|];', message: ['`+= 1`', '`-= 1`'] },
    { code: 'for (; [|at--|]; use([|at++|]));', options },
  ],
});
