import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/jsx-a11y/no-distracting-elements.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: ['<Marquee />', { code: '<marquee />', options: [{ elements: ['blink'] }] }],
  invalid: ['[|<marquee>|]Sale</marquee>', '[|<blink />|]'],
});
