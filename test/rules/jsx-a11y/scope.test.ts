import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/scope.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<td />', '<th scope="col" />', '<Provider scope="app" />'],
  invalid: ['<td [|scope="row"|] />'],
});
