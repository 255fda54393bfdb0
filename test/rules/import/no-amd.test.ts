import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/import/no-amd.ts';

new RuleTester().run(rule, {
  valid: ["require('a');", "define(['a']);", "load(['a'], run);", "function later() { require(['a'], run); }"],
  invalid: ["[|define(['a', 'b'], run)|];", '[|require([], run)|];'],
});
