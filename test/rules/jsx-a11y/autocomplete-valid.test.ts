import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/autocomplete-valid.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<input />',
    '<input autoComplete={purpose} />',
    '<form autoComplete="x" />',
    '<input type="hidden" autoComplete="x" />',
    ...['OFF', 'none', 'cc-exp', 'section-a  billing fax tel-local', 'username webauthn'].map(
      (value) => `<input autoComplete="${value}" />`,
    ),
  ],
  invalid: [
    ...['surname', 'work name', 'name email', 'billing'].map((value) => `[|<input autoComplete="${value}" />|]`),
    { code: '[|<Field type="text" autoComplete="x" />|]', options: [{ inputComponents: ['Field'] }] },
  ],
});
