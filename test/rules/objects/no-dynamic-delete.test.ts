import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-dynamic-delete.ts';

new RuleTester().run(rule, {
  valid: ["delete cache.stale; delete cache['x-id']; delete cache[-1];"],
  invalid: ['delete cache[[|key|]];', 'delete cache[[|`user:${id}`|]];', 'delete cache[[|-offset|]];'],
});
