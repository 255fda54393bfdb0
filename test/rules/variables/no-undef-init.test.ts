import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-undef-init.ts';

new RuleTester().run(rule, {
  valid: ['let a, b = null; const c = undefined;', '(undefined) => { let a = undefined; };'],
  invalid: [
    { code: 'let [|a: A | undefined = (undefined)|], b;', output: 'let a: A | undefined, b;' },
    { code: 'var [|a = undefined|];', suggestions: ['var a;'] },
    { code: 'let [|{ a } = undefined|];' },
  ],
});
