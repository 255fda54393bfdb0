import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/react/no-is-mounted.ts';

new RuleTester({ filename: 'file.tsx' }).run(rule, {
  valid: [
    'class Clock { tick() { isMounted(); disk.isMounted(); return this.isMounted; } }',
    'function check() { this.isMounted(); }',
  ],
  invalid: [
    'class Clock { tick() { [|this.isMounted|](); } }',
    'createReactClass({ tick() { [|this.isMounted|](); } });',
  ],
});
