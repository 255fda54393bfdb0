import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/no-new-func.ts';

new RuleTester().run(rule, {
  valid: ['function build(Function) { new Function(); }', 'use(Function.bind, Function.toString());'],
  invalid: [
    { code: "[|new Function('return 1')|];" },
    { code: "[|(Function as any)('return 1')|];" },
    { code: '[|Function?.apply(null, parts)|];' },
  ],
});
