import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { execFileSync } from 'node:child_process';
import { parse } from '../../src/syntax/parse/parse.ts';
import { Source } from '../../src/syntax/source.ts';

const root = fileURLToPath(new URL('../..', import.meta.url));

const SAMPLES = {
  'syntax.tsx': [
    '#!/usr/bin/env node',
    'import a, { type B as C } from "m" with { type: "json" };',
    '@sealed export abstract class Box<in T extends (A | B)[] = []> extends Base<T> implements I<T> {',
    '  static { /* x */ } declare readonly [key]?: `a${T}`; accessor #n = 1n;',
    '  constructor(@inject() private x /* y */ : T) { super(); }',
    '  async *run<U> (this: U, ...rest) : Promise<Array<U>> { yield a!?.[1]?.(`//${/[/*]/u}`) >> 2; }',
    '}',
    'export const view = <T,>(x: T) => <a b="//">&amp; // text {/* c */ x}</a>;',
    'enum E { A = 1 } namespace N.M { export type K = { -readonly [P in keyof E as P]+?: import("m").X<P> } }',
  ].join('\r\n'),
  ...Object.fromEntries(
    ['src/syntax/source.ts', 'src/base/schema/option.ts', 'src/compiler/types/traits.ts'].map((name) => [
      name,
      fs.readFileSync(root + name, 'utf8'),
    ]),
  ),
};

const asJson = (key, value) => (key === 'parent' ? undefined : typeof value === 'bigint' ? String(value) : value);

describe('the converter with our replacements', () => {
  // In a process of its own, since the replacements change the library in this one.
  const script = `
    const { parse } = require('@typescript-eslint/typescript-estree');
    const samples = Object.entries(JSON.parse(require('fs').readFileSync(0, 'utf8')));
    const options = { range: true, loc: true, tokens: true, comment: true };
    const trees = samples.map(([filePath, text]) => parse(text, { ...options, filePath, jsx: filePath.endsWith('x') }));
    console.log(JSON.stringify(trees, ${asJson}));`;
  const output = execFileSync(process.execPath, ['-e', script], {
    cwd: root,
    input: JSON.stringify(SAMPLES),
    maxBuffer: Infinity,
  });
  const expected = JSON.parse(output.toString());

  it.each(Object.entries(SAMPLES).map(([name, text], index) => ({ name, text, index })))(
    "gives typescript-estree's tree, tokens and comments for $name",
    ({ name, text, index }) => {
      const { ast, tokens, comments } = new Source(parse(name, text, 'module'));
      const actual = JSON.parse(JSON.stringify({ ...ast, tokens, comments }, asJson));
      expect(actual).toEqual({ ...expected[index], sourceType: 'module' });
    },
  );
});

describe('using declarations', () => {
  it.each([
    'function f() { using a = open(), b = open(); }',
    'async function f() { await using a = open(); for (await using b of all) {} }',
    'for (using a of all) {}',
  ])('parse in %s', (code) => {
    expect(parse('file.ts', code, 'module').nodes.some(({ kind }) => kind?.endsWith('using'))).toBe(true);
  });

  it.each([
    'using {a} = x',
    'using a;',
    'await using [b] = []',
    'function f() { using a = x, {b} = y; }',
    'for (using {a} of all) {}',
    'for (using a in all) {}',
  ])('are rejected in %s', (code) => {
    expect(() => parse('file.ts', code, 'module')).toThrow(expect.objectContaining({ offset: expect.any(Number) }));
  });
});

it('accepts legacy octals only in a JavaScript script', () => {
  expect(parse('file.js', 'x = 010 + "\\8"', 'module').ast.body).toHaveLength(1);
  expect(() => parse('file.js', 'export const x = 010', 'module')).toThrow(/[Oo]ctal/);
  expect(() => parse('file.ts', 'x = 010', 'script')).toThrow(/[Oo]ctal/);
});
