// The quick part of the proof. `npm run bench:trees` runs it on far more code.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { visitorKeys } from '@typescript-eslint/visitor-keys';
import fastGlob from 'fast-glob';
import { compareTrees, firstDifference } from '../../../benchmarks/trees/comparison.ts';
import { generated, mutated, seeded } from '../../../benchmarks/trees/samples.ts';
import { convertTable } from '../../../src/compiler/estree/file.ts';
import { CheckerProcess } from '../../../src/compiler/protocol/checker-process.ts';
import { parseAlone } from '../../../src/compiler/protocol/parse-alone.ts';
import { parse } from '../../../src/syntax/parse/parse.ts';

const root = fileURLToPath(new URL('../../..', import.meta.url));
const checker = new CheckerProcess(root);
afterAll(() => checker.stop());

async function verdictsOn(samples) {
  const verdicts = [];
  for await (const [sample, verdict] of compareTrees(checker, samples)) verdicts.push({ ...sample, ...verdict });
  return verdicts;
}

const having = (verdicts, wanted) => verdicts.filter(({ outcome }) => outcome === wanted);

async function converted(path, text, sourceType = 'module') {
  const [tree] = await parseAlone(checker, [{ path, text }]);
  return { table: tree.table, file: convertTable(tree, path, text, sourceType) };
}

describe("the converted tree equals typescript-estree's", () => {
  it('on our own source', async () => {
    const files = fastGlob.sync('src/compiler/estree/*.ts', { cwd: root, absolute: true });
    const verdicts = await verdictsOn(files.map((path) => ({ path, text: fs.readFileSync(path, 'utf8') })));
    expect(verdicts.length).toBeGreaterThan(10);
    expect(verdicts.filter(({ outcome }) => outcome !== 'equal')).toEqual([]);
  });

  it('on generated programs, which hold every type of node', async () => {
    const random = seeded(1);
    const verdicts = await verdictsOn(Array.from({ length: 5000 }, () => generated(random)));
    expect(having(verdicts, 'different')).toEqual([]);
    const seen = new Set(having(verdicts, 'equal').flatMap(({ nodes }) => nodes.map(({ type }) => type)));
    const neverMade =
      /^Experimental|^TS(?:Abstract|Async|Declare|Export|Private|Protected|Public|Readonly|Static)Keyword$/;
    expect(Object.keys(visitorKeys).filter((type) => !seen.has(type) && !neverMade.test(type))).toEqual([]);
  });

  it('on mutated programs, and no error gets lost', async () => {
    const random = seeded(2);
    const verdicts = await verdictsOn(Array.from({ length: 3000 }, () => mutated(generated(random), random)));
    expect(having(verdicts, 'different')).toEqual([]);
    expect(having(verdicts, 'equal').length).toBeGreaterThan(300);
    expect(having(verdicts, 'rejected').length).toBeGreaterThan(300);
  });

  it.each([
    ['a.js', '/** @typedef {number} N */\n/** @template T\n@param {T} [a]\n@this {N} */ function f(a) {}'],
    ['a.js', '/** @type {() => void} */ function f() { return /** @type {A} */ ((a)); }'],
    ['a.js', '/** @implements {I}\n@extends {B<C>} */ class A extends B { /** @private */ constructor() {} }'],
    ['a.jsx', '<a b= {c} d= "e" />'],
    ['a.ts', 'f<<T>() => T>(); type A = | B; "\\ud800\\ufeff é"'],
    ['a.ts', 'export namespace A.B.C {} class D { "constructor"() {} }'],
    ['a.ts', ''],
  ])('in %s: %s', async (path, text) => {
    expect(await verdictsOn([{ path, text }])).toMatchObject([{ outcome: 'equal' }]);
  });
});

it.each([
  'default export { type a };',
  'using a;',
  'for (using { a } of b);',
  'throw\na',
  'class A { abstract b() {} }',
  '({ a = 1 })',
  'a?.b`c`',
  '/\u2028/',
])('leaves the error in %j to the classic parser', async (text) => {
  expect(await verdictsOn([{ path: 'a.ts', text }])).toMatchObject([{ outcome: 'rejected' }]);
});

it('leaves a script to the classic parser where `await` could be a name', async () => {
  expect((await converted('a.js', 'await (a)', 'script')).file).toBeUndefined();
  expect((await converted('a.js', 'await (a)')).file.ast.body[0].expression.type).toBe('AwaitExpression');
});

it('leaves an attribute to the classic parser where a comment makes its backslash an escape', async () => {
  expect(await verdictsOn([{ path: 'a.jsx', text: '<a b=/**/"\\n" />' }])).toMatchObject([{ outcome: 'declined' }]);
});

it('converts source phase imports, which only TypeScript 7 parses', async () => {
  const { file } = await converted('a.ts', 'import source a from "a.wasm"; import.source("b.wasm");');
  expect(file.ast.body).toMatchObject([
    { type: 'ImportDeclaration', phase: 'source', specifiers: [{ type: 'ImportDefaultSpecifier' }] },
    { expression: { type: 'ImportExpression', phase: 'source' } },
  ]);
});

it.each([
  ['a value', (node) => (node.name = 'b')],
  ['a range', (node) => node.range[1]++],
  ['a missing property', (node) => delete node.typeAnnotation],
  ['a parent', (node) => (node.parent = node)],
])('the comparison notices %s', async (_, spoil) => {
  const { file, table } = await converted('a.ts', 'a;');
  const classic = parse('a.ts', 'a;', 'module');
  expect(firstDifference(file, classic, table)).toBeUndefined();
  spoil(file.nodes.at(-1));
  expect(firstDifference(file, classic, table)).toMatch(/^Identifier at 0/);
});
