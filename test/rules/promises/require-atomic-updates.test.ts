import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/promises/require-atomic-updates.ts';

new RuleTester().run(rule, {
  valid: [
    'let total; async function add() { total = (await price()) + total; } function reset() { total = 0; }',
    'async function add(total) { let sum = 0; sum += await price(); total += await price(); unknown += await price(); }',
    'const cart = {}; async function add() { cart.total = await price(); this.total += await price(); }',
    'let total; async function add() { if (total) return await price(); total = 1; return; total += await price(); }',
    'let row; async function each() { for (;;) { row = next(); await save(row); } }',
    { code: 'async function add(cart) { cart.total += await price(); }', options: [{ allowProperties: true }] },
  ],
  invalid: [
    { code: 'let total; async function add() { [|total += await price()|]; }', message: '`total` may have changed' },
    { code: 'function* add(cart) { if (cart.open) yield; [|cart.sums.total = 0|]; }', message: '`cart.sums.total`' },
    { code: 'let busy; async () => { if (busy) return; try { await go(); } finally { [|busy = false|]; } };' },
    { code: 'let a, b; async () => { [|[a, b] = await split(a)|]; };' },
  ],
});
