import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-extend-native.ts';

new RuleTester().run(rule, {
  valid: [
    'Basket.prototype.last = last; Array.last = last; last = Array.prototype.at; Object.freeze(Array.prototype); run();',
    'function patch(Array) { Array.prototype.last = last; }',
    { code: 'Array.prototype.last = last;', options: [{ exceptions: ['Array'] }] },
  ],
  invalid: [
    { code: "[|Uint8Array['prototype'].last ??= last|]; [|(Map.prototype as any).last = last|];" },
    { code: "[|Object.defineProperty(String.prototype, 'last', { value: last })|];", message: '`String.prototype`' },
  ],
});
