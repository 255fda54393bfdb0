import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/html-has-lang.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<body />', '<html lang="de" />', '<html lang={language} />'],
  invalid: ['[|<html />|]', '[|<html lang="" />|]'],
});
