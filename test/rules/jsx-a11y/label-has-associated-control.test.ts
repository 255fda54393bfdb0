import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/label-has-associated-control.ts';

const asserting = (assert) => [{ assert }];

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    '<Label />',
    '<label htmlFor={id}>Name</label>',
    '<label>Name <span><select /></span></label>',
    '<label>{children}</label>',
    { code: '<label htmlFor="a">Name <input /></label>', options: asserting('both') },
    {
      code: '<FormLabel text="Name"><DateField /></FormLabel>',
      options: [{ labelComponents: ['*Label'], labelAttributes: ['text'], controlComponents: ['*Field'] }],
    },
    { code: '<label for="a">Name</label>', settings: { 'jsx-a11y': { attributes: { for: ['for'] } } } },
  ],
  invalid: [
    { code: '[|<label htmlFor="a">|]<input /></label>', messageId: 'noText' },
    { code: '[|<label htmlFor="">|]Name <Field /></label>', messageId: 'either' },
    '[|<label>|]Name <b><i><input /></i></b></label>',
    { code: '[|<label>|]Name <input /></label>', options: asserting('htmlFor'), messageId: 'htmlFor' },
    { code: '[|<label htmlFor="a">|]Name</label>', options: asserting('nesting'), messageId: 'nesting' },
    { code: '[|<label htmlFor="a">|]Name</label>', options: asserting('both'), messageId: 'both' },
    {
      code: '[|<Label>|]<Field /></Label>',
      options: [{ labelComponents: ['Label'], controlComponents: ['Field'] }],
      messageId: 'noText',
    },
  ],
});
