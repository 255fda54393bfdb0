import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/naming/func-names.ts';

new RuleTester().run(rule, {
  valid: [
    { code: 'run(function () {});', options: ['never', {}, 'always', { unknown: true }] },
    'run(function job() {}, () => {}, { go() {}, get a() {} }); class A { go() {} }',
    {
      code: 'let a = function () {}; a = function () {}; [a = function () {}] = [{ b: function () {} }];',
      options: ['as-needed'],
    },
    { code: 'run(function () {}, function again() { again(); }); function job() {}', options: ['never'] },
    { code: 'run(function* () {});', options: ['always', { generators: 'never' }] },
  ],
  invalid: [
    { code: 'const save = [|function |]() {}; export default [|function |]() {}', messageId: 'unnamed' },
    { code: 'db.save = [|function |]() {}; run([|async function |]() {});', options: ['as-needed'] },
    { code: 'run([|function job|]() {});', options: ['never'], messageId: 'named' },
  ],
});
