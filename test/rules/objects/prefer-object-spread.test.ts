import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/prefer-object-spread.ts';

new RuleTester().run(rule, {
  valid: [
    'merge({}, given);',
    'Object.assign(settings, given); Object.assign({}, ...layers); Object.assign(); Object.assign({ set a(v) {} }, given);',
    '(Object) => Object.assign({}, given);',
  ],
  invalid: [
    {
      code: 'x = [|Object.assign({}, defaults, { size: 1, }, (given))|];',
      output: 'x = { ...defaults, size: 1, ...(given) };',
    },
    { code: '[|Object.assign<A, B>({ size }, big ? a : b)|];', output: '({ size, ...(big ? a : b) });' },
    { code: 'x = [|Object.assign({})|].size;', output: 'x = ({}).size;' },
    { code: 'x = [|Object.assign({ a // first\n}, b)|];', output: 'x = {a // first\n, ...b};' },
    { code: 'x = [|Object.assign({}, { __proto__: base })|];', suggestions: ['x = { __proto__: base };'] },
    { code: 'x = [|Object.assign({}, { go() { super.go(); } })|];', suggestions: ['x = { go() { super.go(); } };'] },
  ],
});
