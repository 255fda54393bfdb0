import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/no-promise-executor-return.ts';

new RuleTester().run(rule, {
  valid: [
    'new Promise((done) => { if (ready) return; later(() => { return 1; }); });',
    'function wrap(Promise) { new Promise(() => 1); }',
    { code: 'new Promise((done) => void later(done));', options: [{ allowVoid: true }] },
  ],
  invalid: [
    { code: 'new Promise(function (done) { if (ready) [|return done();|] });' },
    { code: 'new Promise((done) => [|later(done)|]);', suggestions: ['new Promise((done) => { later(done) });'] },
    { code: 'new Promise(() => [|function () {}|]);' },
    {
      code: 'new Promise((done) => [|ready && done()|]);',
      options: [{ allowVoid: true }],
      suggestions: ['new Promise((done) => void (ready && done()));', 'new Promise((done) => { ready && done() });'],
    },
    {
      code: 'new Promise((done) => { [|return(done())|] });',
      options: [{ allowVoid: true }],
      suggestions: ['new Promise((done) => { return void (done()) });'],
    },
  ],
});
