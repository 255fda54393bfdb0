import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/aria-activedescendant-has-tabindex.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<ul />',
    '<List aria-activedescendant={id} />',
    '<input aria-activedescendant={id} />',
    '<ul aria-activedescendant={id} tabIndex="-1" />',
    '<ul aria-activedescendant={id} tabIndex={index} />',
  ],
  invalid: [
    '[|<ul aria-activedescendant={id} />|]',
    '[|<ul aria-activedescendant={id} tabIndex="" />|]',
    '[|<input aria-activedescendant={id} tabIndex={-2} />|]',
  ],
});
