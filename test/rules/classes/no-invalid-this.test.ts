import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/classes/no-invalid-this.ts';

const fn = 'function () { return this; }';
const bad = 'function () { return [|this|]; }';

new RuleTester().run(rule, {
  valid: [
    'class Menu { self = this; static { this.all = []; } open() { return () => this; } }',
    'function open(this: Menu) { return this; }',
    '/** @this {Menu} */ export function open() { return this; }',
    `/** @this {Menu} */ const open = ${fn}; on(/* @this {Menu} */ ${fn});`,
    `function Menu() { this.items = []; } const List = ${fn};`,
    `menu.open = native ?? (${fn} as Handler); ({ open: ${fn} });`,
    `menu.open = (() => ${fn})();`,
    `(${fn}).call(menu); items.map(${fn}, menu); Array.from(items, ${fn}, menu); Reflect.apply(${fn}, menu, []);`,
    { code: `this.ready = true; on(${fn});`, filename: 'file.js', sourceType: 'script' },
  ],
  invalid: [
    { code: 'const self = () => [|this|]; class Menu { [[|this|].key] = 1; }', messageId: 'topLevel' },
    { code: `items.map(${bad}); (${bad}).bind(null); items.reduce(${bad}, 0);`, messageId: 'unbound' },
    `/** @this {Menu} */ on(${bad});`,
    `class Menu { open() { return ${bad}; } }`,
    { code: 'function Menu() { [|this|].items = []; }', options: [{ capIsConstructor: false }] },
    { code: `'use strict'; on(${bad});`, filename: 'file.js', sourceType: 'script' },
  ],
});
