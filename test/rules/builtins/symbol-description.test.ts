import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/builtins/symbol-description.ts';

new RuleTester().run(rule, {
  valid: ["Symbol('closed'); make();", 'function make(Symbol) { Symbol(); }'],
  invalid: [{ code: 'const closed = [|Symbol()|];' }],
});
