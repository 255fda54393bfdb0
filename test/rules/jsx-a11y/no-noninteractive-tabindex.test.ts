import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-noninteractive-tabindex.ts';

const options = [{ tags: ['pre'], roles: ['tabpanel'], allowExpressionValues: true }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<p tabIndex={-1} />',
    '<p tabIndex={index} />',
    '<Card tabIndex={0} />',
    '<input tabIndex={0} />',
    '<p role="tab" tabIndex={0} />',
    { code: '<><pre tabIndex={0} /><p role="tabpanel" tabIndex={0} /><p role={role} tabIndex={0} /></>', options },
  ],
  invalid: [
    '<p [|tabIndex="0"|] />',
    '<p role={role} [|tabIndex={isOpen ? 0 : undefined}|] />',
    { code: '<p role="note" [|tabIndex={0}|] />', options },
  ],
});
