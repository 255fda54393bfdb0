import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/objects/prefer-object-has-own.ts';

new RuleTester().run(rule, {
  valid: [
    'totals.hasOwnProperty(key); totals.hasOwnProperty.call(a, key); ({ a }).hasOwnProperty.call(a, key); has.call(a, key);',
    'Object.prototype.toString.call(a); (Object) => Object.hasOwnProperty.call(a, key);',
  ],
  invalid: [
    { code: '[|Object.prototype.hasOwnProperty.call(a, key)|];', output: 'Object.hasOwn(a, key);' },
    {
      code: '() => { return[|{}.hasOwnProperty.call(a, key)|]; };',
      output: '() => { return Object.hasOwn(a, key); };',
    },
    {
      code: '[|Object.hasOwnProperty.call(a, key)|];',
      compilerOptions: { lib: ['es2020'] },
      suggestions: ['Object.hasOwn(a, key);'],
    },
  ],
});
