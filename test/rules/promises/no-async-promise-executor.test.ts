import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/no-async-promise-executor.ts';

new RuleTester().run(rule, {
  valid: [
    'new Promise((done) => { later(async () => done()); });',
    'function wrap(Promise) { new Promise(async () => {}); }',
    'new Task(async () => {});',
  ],
  invalid: [
    { code: 'new Promise([|async|] (done) => done(await load()));' },
    { code: 'new Promise<void>(([|async|] function () {}) as Executor);' },
  ],
});
