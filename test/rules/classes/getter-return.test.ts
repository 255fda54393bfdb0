import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/getter-return.ts';

new RuleTester().run(rule, {
  valid: [
    'abstract class Cart { abstract get id(): number; get total() { throw error; } get() {} }',
    'Object.defineProperty(cart, "total", { get: () => 1 }); Object.create({ total: { get() {} } });',
    'function patch(Object) { Object.defineProperty(cart, "total", { get() {} }); }',
    { code: 'class Cart { get total() { return; } }', options: [{ allowImplicit: true }] },
  ],
  invalid: [
    { code: 'class Cart { [|@cached get total|]() { if (full) return 1; } }', messageId: 'missingReturn' },
    { code: 'cart = { get total() { [|return;|] } };', messageId: 'missingValue' },
    'Reflect.defineProperty(cart, "total", { [|get|]() {} }); Object.create(null, { total: { [|get: |]() => {} } });',
  ],
});
