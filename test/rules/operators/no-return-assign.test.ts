import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/operators/no-return-assign.ts';

new RuleTester().run(rule, {
  valid: [
    'load = () => (cache ??= read()); load = () => print(last = read());',
    'load = (size = last = 1) => { last = size; return class { id = next += 1; }; };',
  ],
  invalid: [
    'load = [|() => cache = read()|];',
    'function load() { [|return { id: next += 1 };|] }',
    { code: 'function load() { [|return (cache = read());|] }', options: ['always'] },
  ],
});
