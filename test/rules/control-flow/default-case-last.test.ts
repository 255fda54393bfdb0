import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/default-case-last.ts';

new RuleTester().run(rule, {
  valid: ['switch (key) { case 1: default: wait(); }', 'switch (key) { case 1: case 2: }'],
  invalid: ['switch (key) { [|default: wait();|] case 1: rise(); }'],
});
