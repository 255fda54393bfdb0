import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-constructor-return.ts';

new RuleTester().run(rule, {
  valid: [
    'class Pool { constructor(); constructor() { if (ready) return; run(() => { return 1; }); } get() { return 1; } }',
  ],
  invalid: ['class Pool { constructor() { if (shared) [|return shared;|] } }'],
});
