import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/unbound-method/index.ts';

const prelude = `
  class Cart {
    add() {}
    clear = () => {};
    drop = function () {};
    price(this: void) {}
    static empty() {}
  }
  declare const cart: Cart;
`;

new RuleTester().run(rule, {
  valid: [
    `${prelude} cart.add(); cart.add!(); (cart.add satisfies Function)(); cart.add.bind(cart); cart.add\`\`;`,
    `${prelude} use(cart.clear, cart.price); const { clear, price } = cart;`,
    `${prelude} if (ready || cart.add) {} do {} while (cart.add); use(typeof cart.add, cart.add === null, cart.add && 1);`,
    `${prelude} cart.add = () => {};`,
    'type Step = { kind: 1; run(): void } | { kind: 2; run: string }; declare const step: Step & { kind: 2 }; use(step.run);',
    `${prelude} class Basket extends Cart { put = () => {}; reset() { this.put = super.add; } }`,
    `${prelude} type Use = ({ add }: Cart) => void; declare function use({ add }: Cart): void;`,
    "[1.5].map(Math.round); const { keys } = Object; use(Math['max'], Array.prototype.slice);",
    { code: `${prelude} use(Cart.empty);`, options: [{ ignoreStatic: true }] },
    'declare const card: { $emit(): void; $options: {}; save(): void }; use(card.save);',
  ],
  invalid: [
    { code: `${prelude} use([|cart.add|], [|cart.drop|], [|Cart.empty|]);` },
    { code: `${prelude} use(ready && [|cart.add|], [|cart.add|] as unknown);` },
    { code: `${prelude} declare const key: 'add' | 'clear'; use([|cart[key]|]);` },
    { code: `${prelude} function pick(from: Cart | { add: number } | undefined) { return [|from?.add|]; }` },
    { code: `${prelude} function pick<T extends Cart>(from: T) { return [|from.add|]; }` },
    { code: `${prelude} const { [|add|]: put } = cart; function use({ [|drop|] }: Cart) {}` },
    { code: `${prelude} let add; ({ [|add|] } = cart);` },
    { code: 'use([|Promise.resolve|]);' },
    { code: 'class Queue extends Array { next() {} } use([|new Queue().next|]);' },
    { code: `${prelude} use([|cart.add|]);`, options: [{ ignoreStatic: true }] },
    'declare const card: { $emit(): void; $options: {} }; use([|card.$emit|]);',
    'declare const card: { save(): void }; let save; ({ card: { [|save|] } = card } = { card });',
    'declare const cards: { save(): void }[]; let save; [{ [|save|] }] = cards;',
    'declare const cards: Record<string, { save(): void }>; let save; ({ first: { [|save|] } } = cards);',
  ],
});
