import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/grouped-accessor-pairs.ts';

new RuleTester().run(rule, {
  valid: [
    'x = { set level(v) {}, get level() {}, get other() {} };',
    'class Dial { static get level() {} reset() {} set level(v) {} }',
    'interface Dial { get level(): 1; reset(): void; set level(v) }',
    { code: 'x = { get level() {}, set level(v) {} };', options: ['getBeforeSet'] },
  ],
  invalid: [
    { code: 'class Dial { get level() {} reset() {} [|set level|](v) {} }', messageId: 'apart' },
    { code: 'x = { set level(v) {}, [|get level|]() {} };', options: ['getBeforeSet'], message: 'getter comes after' },
    { code: 'x = { get level() {}, [|set level|](v) {} };', options: ['setBeforeGet'], messageId: 'order' },
    { code: 'type A = { get a(): 1; b: 1; [|set a|](v) };', options: ['anyOrder', { enforceForTSTypes: true }] },
  ],
});
