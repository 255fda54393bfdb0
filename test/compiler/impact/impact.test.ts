import path from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { impactOf } from '../../../src/compiler/impact/impact.ts';
import { CheckerProcess } from '../../../src/compiler/protocol/checker-process.ts';
import { Program } from '../../../src/compiler/protocol/program.ts';
import { openProgram } from '../../../src/compiler/protocol/snapshot.ts';

const ROOT = path.resolve('/tslint-ng-impact');
const checker = new CheckerProcess(process.cwd());
afterAll(() => checker.stop());

/** A text of `null` means that the file is not there. */
async function programOf(files, options) {
  const texts = Object.entries(files).flatMap(([name, text]) => (text === null ? [] : [[path.join(ROOT, name), text]]));
  const tsconfig = path.join(ROOT, 'tsconfig.json');
  const compilerOptions = { strict: true, lib: ['es2018'], types: [], allowJs: true, ...options };
  const config = { compilerOptions, files: texts.map(([file]) => file).sort() };
  return new Program(
    checker,
    await openProgram(checker, tsconfig, new Map([...texts, [tsconfig, JSON.stringify(config)]])),
  );
}

async function affectedBy(files, edits, options = {}, followsDeclarations = false) {
  const { affected } = await impactOf({
    before: await programOf(files, options),
    after: await programOf({ ...files, ...edits }, options),
    files: Object.keys(edits).map((name) => path.join(ROOT, name)),
    hasOtherPaths: Object.entries(edits).some(([name, text]) => text === null || !(name in files)),
    followsDependencies: true,
    followsDeclarations,
  });
  return affected.map((file) => path.relative(ROOT, file).replaceAll(path.sep, '/')).sort();
}

/** The text has one place of the form `«before|after»`. */
function affectedByEdit(text, name = 'a.ts') {
  const version = (side) => `${text.replace(/«(.*?)\|(.*?)»/s, side)}\nexport {};`;
  const others = {
    'user.ts': 'export * from "./a";',
    'user-of-user.ts': 'export * from "./user";',
    'unrelated.ts': 'export {};',
  };
  return affectedBy({ ...others, [name]: version('$1') }, { [name]: version('$2') });
}

describe('an edit inside a function body', () => {
  test.each([
    'export function f(): number { «return 1|const longer = 2;\nreturn longer»; }',
    'export function f() { «return 1|const longer = 2;\nreturn longer»; }',
    'export async function f() { «|await 1;» }',
    'export const f = (n: number) => «n + 1|n * 20»;',
    'export const f = [1].map((n) => «n + 1|n * 20»);',
    'export function f() { «|f.name;» return { a: [1], b: new Map<string, 1>() }; }',
    'export function f() { «|f.name;» return new C(); } class C {}',
    'export function f<T>(x: T) { «|f.name;» return [x] as const; }',
    'export function f() { «|f.name;» return E.A; } enum E { A, B }',
    'export class C { x = 1; constructor() { this.x = «2|30»; } }',
    'export const f: () => unknown = () => «1|"a"»;',
    'export function f() {} function g() { «|f.extra = 1;» }',
  ])('stays there: %s', async (text) => {
    expect(await affectedByEdit(text)).toEqual(['a.ts']);
  });

  test.each([
    ['a return type', 'export function f() { return «1|Promise.resolve()»; }'],
    ['the return type of a helper', 'function g() { return «1|""»; } export function f() { return g(); }'],
    ['what is yielded', 'export function* f() { yield «1|""»; }'],
    ['a getter', 'export class C { get x() { return «1|""»; } }'],
    ['an inferred predicate', 'export function f(x: unknown) { return typeof x === "«string|number»"; }'],
    ['a function that never returns', 'export const f = () => { «|throw 1;» };'],
    ['a type argument', 'declare function run<T>(f: () => T): T; export const x = run(() => «1|""»);'],
    ['a literal', 'declare function run<T extends string>(f: () => T): T; export const x = run(() => "«a|b»");'],
    ['a default parameter', 'export function f(g = () => «1|""») {}'],
    ['a bare field', 'export class C { x; constructor() { this.x = «1|""»; } }'],
    ['a bare static field', 'export class C { static x; static { this.x = (() => «1|""»)(); } }'],
    ['a tag on a returned property', 'export function f() { return {\n«|/** @deprecated */» a: 1 }; }'],
    ['a readonly property', 'export function f() { return { a: 1 as const }« | as const»; }'],
    [
      'a deeply nested property',
      `export const f = () => ({ ${'long'.repeat(99)}: 1, b: 1, c: 1, d: 1, e: { a: «1|""» }, z: 1 });`,
    ],
    ['the type of a key', `export const f = () => ({ ${'long'.repeat(99)}: 1, b: 1, c: 1, d: 1, «0|"0"»: 1, z: 1 });`],
    ['a returned setter', 'export const f = () => ({ get a(): 1 { return 1; }, set a(value: «1|unknown») {} });'],
    ['a returned method', 'export function f() { return { m«() {}|: () => {}» }; }'],
    ['a returned function', 'export function f() { return (a«?: number| = 1») => {}; }'],
    ['a local class', 'export function f() { class C { x = «1|""» } return new C(); }'],
    ['a local alias', 'export function f() { type T = { x: «1|2» }; return {} as T; }'],
    [
      'another type of the same name',
      'namespace A { export class C { a = 1 } } namespace B { export class C {} } export const f = () => new «A|B».C();',
    ],
    [
      'a property that inherits a tag',
      `interface Old {\n/** @deprecated */ p: 1 } interface A extends Old { p: 1 } interface B { p: 1 }
       declare const a: A, b: B; export function f() { return { ...«a|b» }; }`,
    ],
    ['a cycle of inferences', 'export function f() { return [g()]; } function g() { return «JSON.parse("")|f()»; }'],
    ['the flow around it', 'let x = "" as string | number; (() => { x = «1|""»; })(); export const y = x;'],
    [
      'narrowing in a closure',
      'let x: string | undefined; x = ""; export const f = () => x; function g(): void { «|x = undefined;» }',
    ],
    [
      'the narrowing of a parameter',
      'export const f = ((x?: string) => { x = ""; function g(): void { «|x = undefined;» } return () => x; })();',
    ],
    ['the order of inference', 'declare function f<T>(o: T): T; export const o = f({ m(): void { «|this;» } });'],
    ['the narrowing of a variable', 'export const f: (() => 1) | (() => 2) = () => «1|2»; export const g = f;'],
  ])('reaches importers through %s', async (_, text) => {
    expect(await affectedByEdit(text)).toEqual(['a.ts', 'user-of-user.ts', 'user.ts']);
  });

  test('reaches importers in JavaScript', async () => {
    const text = 'export class C { m() { this.x = «1|""»; } }';
    expect(await affectedByEdit(text, 'a.js')).toEqual(['a.js', 'user-of-user.ts', 'user.ts']);
  });

  test('stays there in a global script', async () => {
    const script = (value) => ({ 'a.ts': `function f() { return ${value}; }` });
    expect(await affectedBy({ ...script(1), 'b.ts': 'export {};' }, script(2))).toEqual(['a.ts']);
  });
});

describe('an edit to the exports', () => {
  const base = { 'a.ts': 'export type T = 1;', 'unrelated.ts': 'export {};' };
  const edit = { 'a.ts': 'export type T = 2;' };

  test.each([
    ['b.ts', 'import type { T } from "./a";'],
    ['b.ts', 'export * as a from "./a";'],
    ['b.ts', 'import a = require("./a");'],
    ['b.ts', 'export type U = import("./a").T;'],
    ['b.ts', 'export const load = () => import(`./a`);'],
    ['b.d.ts', 'export type U = import("./a").T;'],
    ['b.js', 'const a = require("./a"); export {};'],
    ['b.js', '/** @import { T } from "./a" */\n/** @type {T} */\nexport let x;'],
    ['b.js', '/** @type {import("./a").T} */\nexport let x;'],
    ['b.js', '/** @typedef {import("./a").T} U */\nexport {};'],
    ['b.js', 'export const f = (/** @type {import("./a").T} */ x) => /** @type {1} */ (x);'],
  ])('reaches %s with %s', async (name, text) => {
    expect(await affectedBy({ ...base, [name]: text }, edit)).toEqual(['a.ts', name]);
  });

  test.each([
    ['a script', 'declare const x: import("./a").T;'],
    ['`declare global`', 'import type { T } from "./a"; declare global { const x: T; }'],
    ['an ambient module', 'declare module "m" { const x: import("./a").T; }'],
    ['an augmentation', 'export {}; declare module "./a" { const x: T; }'],
    ['a UMD global', 'export * from "./a"; export as namespace lib;'],
    ['a JSX runtime', 'import type { T } from "./a"; export namespace JSX { type Element = T; }'],
  ])('reaches every file through %s', async (_, text) => {
    expect(await affectedBy({ ...base, 'b.d.ts': text }, edit)).toEqual(['a.ts', 'b.d.ts', 'unrelated.ts']);
  });

  test('reaches every file if the file was global', async () => {
    const files = { ...base, 'a.ts': 'type T = 1;' };
    expect(await affectedBy(files, edit)).toEqual(['a.ts', 'unrelated.ts']);
  });
});

describe('the set and the order of files', () => {
  const files = {
    'a.ts': 'export {};',
    'both.ts': 'import { x } from "./x"; import { y } from "./y"; export const either = Math.random() ? x : y;',
    'one.ts': 'export * from "./y";',
    'x.ts': 'export declare const x: { x: 1 };',
    'y.ts': 'export declare const y: { y: 1 };',
  };

  test('a new import reaches only those who see two files that have swapped places', async () => {
    expect(await affectedBy(files, { 'a.ts': 'import "./y";' })).toEqual(['a.ts', 'both.ts']);
    expect(await affectedBy(files, { 'a.ts': 'import "./x";' })).toEqual(['a.ts']);
  });

  test('a new module reaches nobody', async () => {
    expect(await affectedBy(files, { 'z.ts': 'export * from "./x";' })).toEqual(['z.ts']);
  });

  test('a file that now wins a resolution reaches its importers', async () => {
    const before = { 'a.ts': 'export {};', 'b.ts': 'import "./m";', 'm/index.ts': 'export {};' };
    expect(await affectedBy(before, { 'm.ts': 'export {};' })).toEqual(['b.ts', 'm.ts']);
  });

  test('a deleted module reaches its importers', async () => {
    expect(await affectedBy(files, { 'x.ts': null })).toEqual(['both.ts']);
  });

  test('a global file that comes or goes reaches every file', async () => {
    const [module, global] = [{ 'a.ts': 'export {};' }, { 'g.d.ts': 'declare const g: 1;' }];
    expect(await affectedBy(module, global)).toEqual(['a.ts', 'g.d.ts']);
    expect(await affectedBy({ ...module, ...global }, { 'g.d.ts': null })).toEqual(['a.ts']);
  });

  test('a new library reaches every file', async () => {
    const edit = { 'a.ts': '/// <reference lib="es2020.string" />\nexport {};' };
    expect(await affectedBy(files, edit)).toEqual(Object.keys(files));
  });
});

describe('by declaration, a changed constant reaches', () => {
  const source = (keyword) => `export ${keyword} changed = "a"; export const same = 1; export const derived = [changed];
    export function hides(): string { return changed; } export function shows() { return changed; } export default derived;`;

  /** Gives how far the change gets: to the middle file, and through its export `out` to the last one. */
  async function reach(middle, name = 'middle.ts') {
    const files = { 'a.ts': source('let'), [name]: middle, 'last.ts': 'import { out } from "./middle"; out;' };
    return (await affectedBy(files, { 'a.ts': source('const') }, { module: 'preserve' }, true)).length - 1;
  }

  test.each([
    'import { same, hides } from "./a"; export const out = [same, hides()];',
    'import * as a from "./a"; export const out = a.same; export const other = { changed: 1 }.changed;',
    'export { same as out } from "./a";',
    'import "./a"; export const out = 1;',
  ])('no file with %s', async (middle) => expect(await reach(middle)).toBe(0));

  test.each([
    'import { changed } from "./a"; export function out(): string { return changed; }',
    'import * as a from "./a"; export const out = 1; export const other = a.changed;',
    'export * from "./a"; export const out = 1;',
  ])('only the file with %s', async (middle) => expect(await reach(middle)).toBe(1));

  test.each([
    'import { derived as out } from "./a"; export { out };',
    'import { shows } from "./a"; const { length: size } = shows(); const inner = size; export { inner as out };',
    'import value from "./a"; export class out { field = value; }',
    'import * as a from "./a"; export type out = typeof a.changed;',
    'import * as a from "./a"; export const out = a;',
    'import * as out from "./a"; export { out };',
    'import * as a from "./a"; export const out = a["changed"];',
    'import { changed } from "./a"; export function out() {} out.extra = changed;',
    'import * as a from "./a"; export import out = a.changed;',
    'export { changed as out } from "./a";',
    'export * as out from "./a";',
    'export const out = import("./a");',
    'export type out = typeof import("./a").changed;',
    'import a = require("./a"); export const out = a.changed;',
  ])('the importers of a file with %s', async (middle) => expect(await reach(middle)).toBe(2));

  test('the importers of JavaScript, where a comment may use it', async () => {
    expect(await reach('import * as a from "./a"; /** @type {typeof a.changed} */ export let out;', 'middle.js')).toBe(
      2,
    );
  });
});
