import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-setter-return.ts';

new RuleTester().run(rule, {
  valid: ['lamp = { set level(value) { if (off) return; run(() => { return 1; }); }, set(value) { return value; } };'],
  invalid: [
    'class Lamp { static set level(value) { [|return value;|] } }',
    'Object.defineProperties(lamp, { level: { set: (value) => [|dim(value)|] } });',
  ],
});
