import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/iframe-has-title.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<frame />', '<iframe title="Map" />', '<iframe title={name} />'],
  invalid: ['[|<iframe />|]', '[|<iframe title=" " />|]', '[|<iframe title />|]'],
});
