import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/accessor-pairs.ts';

new RuleTester().run(rule, {
  valid: [
    'x = { get level() {}, set ["level"](v) {}, get only() {}, ...rest };',
    'class Dial { get [a + b]() {} set [a+b](v) {} get #raw() {} set #raw(v) {} }',
    'interface Dial { set level(v: number) } type Knob = { set level(v: number) };',
    "Object.defineProperty(dial, 'level', { get() {}, set(v) {}, ...rest }); store({ set(v) {} });",
    { code: 'class Dial { set level(v) {} }', options: [{ enforceForClassMembers: false }] },
    { code: 'x = { set level(v) {} };', options: [{ setWithoutGet: false }] },
  ],
  invalid: [
    { code: 'x = { [|set level|](v) {} };', messageId: 'set' },
    { code: 'class Dial { static get level() {} [|set level|](v) {} }' },
    { code: 'class Dial { get "#raw"() {} [|set #raw|](v) {} }' },
    { code: 'x = { [|get level|]() {} };', options: [{ getWithoutSet: true }], messageId: 'get' },
    { code: 'Object.create(null, { level: [|{ set(v) {} }|] });' },
    { code: 'interface A { [|set a|](v) } type B = { [|set b|](v) };', options: [{ enforceForTSTypes: true }] },
  ],
});
