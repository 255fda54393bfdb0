import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-fallthrough.ts';

new RuleTester().run(rule, {
  valid: [
    'switch (key) { case 1:\ncase 2: rise(); break; default: fall(); }',
    'function move() { switch (key) { case 1: if (fast) return; else throw error; case 2: fall(); } }',
    'switch (key) { case 1: rise(); // Falls through\ncase 2: { turn(); /* fallthrough */ } default: }',
    { code: 'switch (key) { case 1:\n\ncase 2: }', options: [{ allowEmptyCase: true }] },
    { code: 'switch (key) { case 1: rise(); /* go on */ case 2: }', options: [{ commentPattern: '^ go on' }] },
  ],
  invalid: [
    { code: 'switch (key) { case 1: if (fast) break; [|case 2: fall();|] }', messageId: 'fallthrough' },
    'switch (key) { case 1:\n\n[|default:|] }',
    'switch (key) { case 1: rise(); /* falls through */ /* later */ [|case 2:|] }',
    'switch (key) { case 1: rise(); /* eslint-enable no-fallthrough */ [|case 2:|] }',
    {
      code: 'switch (key) { case 1: rise(); /* falls through */ [|case 2:|] }',
      options: [{ commentPattern: 'go on' }],
    },
    {
      code: 'switch (key) { case 1: break; [|/* falls through */|] case 2: }',
      options: [{ reportUnusedFallthroughComment: true }],
      messageId: 'unusedComment',
    },
  ],
});
