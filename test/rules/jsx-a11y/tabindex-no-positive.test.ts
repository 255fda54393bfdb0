import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/tabindex-no-positive.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<a />', '<a tabIndex={0} />', '<a tabIndex="-1" />', '<a tabIndex={index} />', '<a tabIndex />'],
  invalid: ['<a [|tabIndex="3"|] />', '<Link [|tabIndex={isFirst ? 1 : index}|] />'],
});
