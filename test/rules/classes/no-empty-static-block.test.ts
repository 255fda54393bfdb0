import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-empty-static-block.ts';

new RuleTester().run(rule, {
  valid: ['class Pool { static { warmUp(); } }', 'class Pool { static { /* Filled by the build. */ } }'],
  invalid: [
    { code: 'class Pool { static /* { */ [|{\n}|] }', suggestions: ['class Pool { static /* { */ { /* empty */ } }'] },
  ],
});
