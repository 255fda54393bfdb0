import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/no-iterator.ts';

new RuleTester().run(rule, {
  valid: ['rows[__iterator__]; rows[Symbol.iterator];'],
  invalid: [{ code: "[|rows.__iterator__|] = [|cells['__iterator__']|];" }],
});
