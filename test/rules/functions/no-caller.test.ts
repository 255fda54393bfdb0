import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/no-caller.ts';

new RuleTester().run(rule, {
  valid: ['function poll() { return arguments.length + arguments[callee] + call.callee; }'],
  invalid: ['function poll() { return [|arguments.callee|] ?? [|arguments?.caller|]; }'],
});
