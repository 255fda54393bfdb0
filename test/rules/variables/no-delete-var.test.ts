import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-delete-var.ts';

new RuleTester().run(rule, {
  valid: ['delete cache.entry; void cache;'],
  invalid: [{ code: 'var cache; [|delete cache|];', sourceType: 'script' }],
});
