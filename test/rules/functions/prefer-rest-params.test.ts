import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/functions/prefer-rest-params.ts';

new RuleTester({ sourceType: 'script' }).run(rule, {
  valid: [
    'function count() { return arguments.length + (arguments as IArguments).length; }',
    'function read(call) { return { arguments: call.arguments }; }',
    'function sum(arguments) { return arguments[0]; }',
    'const outside = () => arguments;',
  ],
  invalid: [
    'function first() { return [|arguments|][0]; }',
    'function later() { return () => run(...[|arguments|]); }',
    'function pack() { return { [|arguments|] }; }',
  ],
});
