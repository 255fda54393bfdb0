import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/control-flow/no-unused-labels.ts';

new RuleTester().run(rule, {
  valid: ['rows: for (;;) { cells: for (;;) { if (done) break cells; continue rows; } }'],
  invalid: [
    { code: '[|rows|]: for (;;) break;', output: 'for (;;) break;' },
    { code: '[|rows|]: { () => { rows: break rows; }; }', output: '{ () => { rows: break rows; }; }' },
    { code: '[|rows|]: /* all */ print();', suggestions: ['print();'] },
    'function run() { [|mode|]: "use strict"; }',
    'start()\n[|pair|]: [left, right] = sides',
  ],
});
