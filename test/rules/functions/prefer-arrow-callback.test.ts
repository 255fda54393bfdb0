import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/prefer-arrow-callback/index.ts';

new RuleTester().run(rule, {
  valid: [
    'run(function* () {}); (function () {})(); handler = function () {};',
    'run(function () { return () => this; }); run(function () { this.stop(); }.bind(other));',
    'run(function () { return arguments; }); run(function () { new.target; }); run(function poll() { poll(); });',
    { code: 'run(function () { return <this.View />; });', filename: 'view.tsx' },
    { code: 'run(function poll() {});', options: [{ allowNamedFunctions: true }] },
  ],
  invalid: [
    {
      code: 'rows.map([|function (row): Id { return row.id; }|]);',
      output: 'rows.map((row): Id => { return row.id; });',
    },
    { code: 'run([|async function () {}|]);', output: 'run(async () => {});' },
    {
      code: 'job.then(custom || [|function () { this.stop(); }|].bind(this));',
      output: 'job.then(custom || (() => { this.stop(); }));',
    },
    { code: 'setTimeout(([|function () {}|]).bind(this));', output: 'setTimeout((() => {}));' },
    { code: 'rows.map([|function <T>(row: T) {}|]);', filename: 'view.tsx', output: 'rows.map(<T,>(row: T) => {});' },
    { code: 'mock([|function () { return fake; }|]);', suggestions: ['mock(() => { return fake; });'] },
    { code: 'rows.map([|function /* named */ pick() {}|]);', suggestions: ['rows.map( /* named */ () => {});'] },
    'rows.map([|function (this: Table) {}|]); rows.map([|async function\n() {}|]); rows.map([|function (row, row) {}|]);',
    { code: 'rows.map([|function () { return this; }|]);', options: [{ allowUnboundThis: false }] },
    {
      code: 'run([|function () { return { arguments: import.meta.url }; }|]);',
      suggestions: ['run(() => { return { arguments: import.meta.url }; });'],
    },
  ],
});
