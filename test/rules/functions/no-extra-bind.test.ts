import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-extra-bind.ts';

new RuleTester().run(rule, {
  valid: [
    'x = function () { return () => this; }.bind(cache);',
    'x = function (key) {}.bind(cache, key); y = read.bind(cache); z = function () {}.call(cache);',
  ],
  invalid: [
    {
      code: 'x = function () { return { read() { this; } }; }.[|bind|](cache);',
      output: 'x = function () { return { read() { this; } }; };',
    },
    { code: 'x = ((() => this)?.[|bind|])(this);', output: 'x = ((() => this));' },
    { code: 'x = function () {}.[|bind|](load());', suggestions: ['x = function () {};'] },
    { code: 'x = function () { eval(code); }.[|bind|](cache);', suggestions: ['x = function () { eval(code); };'] },
  ],
});
