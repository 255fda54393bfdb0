import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-access-key.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<a />', '<a accessKey="" />'],
  invalid: ['[|<a accessKey="s" />|]', '[|<Link accesskey={key} />|]'],
});
