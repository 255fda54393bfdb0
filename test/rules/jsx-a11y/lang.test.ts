import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/lang.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<html />', '<p lang="english" />', '<html lang="sr-Cyrl-RS" />', '<html lang={language} />'],
  invalid: ['<html [|lang="en_GB"|] />', '<html [|lang="en-UK"|] />', '<html [|lang|] />'],
});
