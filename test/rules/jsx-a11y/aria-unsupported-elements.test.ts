import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/aria-unsupported-elements.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<meta name="a" />', '<div role="note" aria-hidden />', '<Meta role="note" />'],
  invalid: ['[|<script role="note" />|]', { code: '[|<meta aria-hidden />|]', message: '`aria-hidden`' }],
});
