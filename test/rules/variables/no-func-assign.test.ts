import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-func-assign.ts';

new RuleTester().run(rule, {
  valid: ['function load(path) { path = 1; }', 'let load = function () {}; load = null;'],
  invalid: [
    { code: 'function load(): void; function load() {} [|load|] = null;' },
    { code: 'function load() {} function load() {} [|load|] = null;', sourceType: 'script' },
    { code: 'use(function load() { [|load|] = null; });' },
  ],
});
