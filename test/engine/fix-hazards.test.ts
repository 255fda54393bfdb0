// What an edit can disturb beyond its own text. The engine turns such a fix into a suggestion, whichever rule made it.
import os from 'node:os';
import path from 'node:path';
import { defineRule } from 'tslint-ng';
import { fixedBy, offersOf } from '../support/edits.ts';
import { projectWith } from '../support/fixing.ts';

describe('a function that may be constructed', () => {
  const kit = 'const kit = { dot: function (x) { log(x); } };';

  it.each([
    `${kit} new kit.dot(1);`,
    `${kit} class Spot extends kit['dot'] {}`,
    `${kit} kit.dot.prototype.size = 1;`,
    `${kit} log({} instanceof kit.dot);`,
    `${kit} Reflect.construct(kit.dot, []);`,
    `${kit} const { dot: make } = kit; inherit(make);`,
    `${kit} export const build = (kind) => new kit[kind]();`,
    `${kit} for (const make of Object.values(kit)) new make();`,
    'export const kit = { dot: function (x) { this.x = x; } };',
    'export const kit = { dot: function () { return new.target; } };',
    'export const kit = { "Dot": function () {} };',
    'extend({ constructor: function () {} });',
  ])('stays a function in %s', async (code) => {
    expect(await offersOf('object-shorthand', code)).toBe('suggestion');
  });

  it.each([
    `${kit} kit.dot(1);`,
    `${kit} const { Pool } = require('pool'); new Pool(new Map(), new tools.Saw());`,
    'const kit = { move: function (x) { this.x = x; } }; kit.move(1);',
    'const kit = { dot: async function () {} }; use(kit.dot);',
  ])('becomes a method in %s', async (code) => {
    expect(await offersOf('object-shorthand', code)).toBe('fix');
  });

  it.each([
    ['promise-function-async', 'function later() { return new Promise(() => {}); } new (later as any)();'],
    ['prefer-arrow-callback', 'const bus = { on: (name, make) => new make() }; bus.on("a", function () {});'],
  ])('is safe from %s', async (rule, code) => {
    expect(await offersOf(rule, code)).toBe('suggestion');
  });
});

describe('decorator metadata', () => {
  const compilerOptions = { experimentalDecorators: true, emitDecoratorMetadata: true };

  it.each([
    ['consistent-generic-constructors', 'class A { @mark ids: Set<number> = new Set(); }'],
    ['consistent-generic-constructors', 'class A { @mark ids = new Set<number>(); }', ['type-annotation']],
    ['consistent-generic-constructors', '@mark class A { constructor(ids: Set<number> = new Set()) {} }'],
    ['no-duplicate-type-constituents', 'class A { find(@mark id?: number | undefined) {} }'],
    ['no-inferrable-types', 'class A { @mark get size() { return 1; } set size(to: number = 1) {} }'],
    ['no-wrapper-object-types', 'class A { @mark size(): Number { return 1; } }'],
    ['no-wrapper-object-types', 'export type Size = Number | null;'],
    ['prefer-function-type', 'class A { @mark run?: { (): void }; }'],
    ['promise-function-async', 'class A { @mark load() { return Promise.resolve(1); } }'],
  ])('is safe from %s in %s', async (rule, code, options = []) => {
    expect(await offersOf(rule, code, { options, compilerOptions })).toBe('suggestion');
    expect(await offersOf(rule, code, { options })).toBe('fix');
  });

  it.each([
    ['no-inferrable-types', 'class A { @mark a = 1; b: number = 1; }'],
    ['no-inferrable-types', 'class A { @mark run() { const size: number = 1; } }'],
    ['prefer-readonly', '@mark class A { constructor(private store: Map<1, 1>) {} }'],
  ])('does not hold back %s in %s', async (rule, code) => {
    expect(await offersOf(rule, code, { compilerOptions })).toBe('fix');
  });
});

it.each([
  ['suggestion', 'for (const _ of lock()) return await work();', 'in-try-catch'],
  ['suggestion', 'for await (const _ of lock()) { if (_) return work(); }', 'always'],
  ['suggestion', 'for (const _ of lock()) return await 1;', 'never'],
  ['fix', 'for (const _ of lock()) use(async () => { return await work(); });', 'in-try-catch'],
  ['fix', 'for (const _ in lock()) return await work();', 'in-try-catch'],
])("an iterator's clean-up gives a %s in %s", async (offer, body, policy) => {
  const code = `function* lock() {} async function work() {} async function run() { ${body} }`;
  expect(await offersOf('return-await', code, { options: [policy] })).toBe(offer);
});

describe("a script's globals", () => {
  /** No `package.json` is above it. */
  const outside = (name) => path.join(path.parse(os.tmpdir()).root, 'no-such-folder', name);
  const script = { filename: outside('page.js') };

  it.each([
    ['prefer-const', 'let visits = 0;', script],
    ['no-var', 'var skin = "dark"; log(globalThis.skin);', script],
    ['no-var', '{ var skin = "dark"; }', script],
    ['no-var', 'var api = {};\nif (typeof module === "object")\nmodule.exports = api;', script],
    [
      'prefer-const',
      'let visits = {};',
      { filename: outside('page.ts'), compilerOptions: { moduleDetection: 'auto' } },
    ],
    [
      'no-unused-vars',
      'import a from "a"; use(this);',
      { ...script, options: [{ enableAutofixRemoval: { imports: true } }] },
    ],
  ])('are safe from %s in %s', async (rule, code, settings) => {
    expect(await offersOf(rule, code, settings)).toBe('suggestion');
  });

  it.each([
    ['function count() { let visits = 0; }', script],
    ['{ let visits = 0; }', script],
    ['let visits = 0; export {};', script],
    ['let visits = import.meta.url;', script],
    ['let visits = await count();', script],
    ['let visits = require("visits");', script],
    ['#!/usr/bin/env node\nlet visits = 0;', script],
    ['let visits = 0;', { ...script, sourceType: 'module' }],
    ['let visits = 0;', { filename: outside('page.mjs') }],
    ['let visits = {};', { filename: outside('page.ts') }],
  ])('are not at stake in %s with %o', async (code, settings) => {
    expect(await offersOf('prefer-const', code, settings)).toBe('fix');
  });

  it('are told from those of a module by the nearest package.json', () => {
    const { run, read } = projectWith(['prefer-const'], {
      'package.json': { type: 'module' },
      'count.js': 'let visits = 0;',
      'site/package.json': {},
      'site/count.js': 'let visits = 0;',
      'site/click.js': 'visits++;',
    });
    run(['check', '--fix']);
    expect([read('count.js'), read('site/count.js')]).toEqual(['const visits = 0;', 'let visits = 0;']);
  });
});

it.each([
  ['start()\nimport a from "a";\nimport b from "b";\n[a, b].forEach(use)', {}],
  ['start()\nimport a from "a";\n\n// Why.\n(a)()', {}],
  ['start();\nimport a from "a";', { compilerOptions: { module: undefined } }],
])('does not move the import in %j', async (code, settings) => {
  expect(await offersOf('import/first', code, settings)).toMatch(/^suggestion/);
});

describe('the start of a statement or an arrow body', () => {
  const removesVoid = defineRule({
    name: 'removes-void',
    summary: 'Removes `void` with no care for what follows.',
    fixable: true,
    messages: { found: 'Found.' },
    visit: ({ source, report }) => ({
      UnaryExpression: (node) =>
        report({ node, messageId: 'found', fix: (edit) => edit.remove(source.firstToken(node)) }),
    }),
  });

  it.each([
    ['suggestion', 'use(() => void /* why */ { a: 1 });'],
    ['suggestion', 'void { a: 1 }.a;'],
    ['suggestion', 'void function run() {}();'],
    ['suggestion', 'export default void class {}.name;'],
    ['suggestion', 'function run() { void "use strict"; }'],
    ['suggestion', 'function run() { return void\n1; }'],
    ['fix', 'use(() => (void { a: 1 }));'],
    ['fix', 'use(() => void function () {});'],
    ['fix', 'const a = void { a: 1 };'],
  ])('gives a %s in %s', async (offer, code) => {
    expect(await offersOf(removesVoid, code)).toBe(offer);
  });

  it('gets parentheses from a rule that moves an object there behind a comment', async () => {
    expect(await fixedBy('return-await', 'async () => await /* a */ { b: 1 };')).toBe(
      'async () => (/* a */ { b: 1 });',
    );
  });
});
