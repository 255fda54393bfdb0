import * as ast from 'tslint-ng/ast';
import { parseSnippet } from '../../support/parse.ts';

function lastExpression(code) {
  const { source, scopes } = parseSnippet(code);
  return { node: source.ast.body.at(-1).expression, source, scopes };
}

function valueOf(code) {
  const { node, scopes } = lastExpression(code);
  return ast.getStaticValue(node, scopes);
}

describe('getStaticValue', () => {
  it.each([
    ['1 + 2 * 3', 7],
    ['false && unknown', false],
    ['null ?? `a${1}`', 'a1'],
    ['const a = { b: [1] } as const; a.b[0]', 1],
    ['let a = 1; a', 1],
    ['var a = 1; a', 1],
    ['null?.a.b()', undefined],
    ["'ab'.toUpperCase().repeat(2)", 'ABAB'],
    ['Symbol.iterator', Symbol.iterator],
    ["new RegExp('a', 'g').flags", 'g'],
    ['const a = Object.freeze([1]); a', [1]],
    ["const a = new Set(['x']); a.has('x')", true],
    ['new Map([[1, 2]]).get(1)', 2],
    ['/\\p{L}/u.source', '\\p{L}'],
  ])('knows %s', (code, value) => {
    expect(valueOf(code)).toEqual({ value });
  });

  it.each([
    'let a = 1; a = 2; a',
    'if (b) { var a = 1; } a',
    'const a = [1]; a.push(2); a.length',
    'const a = { b: 1 }; change(a); a.b',
    'const a = []; a === a',
    'const a = b, b = a; a',
    'const Math = other; Math.PI',
    'Math.random()',
    'RegExp.$1',
    '(null?.a).b',
    '({ get a() { return 1; } }).a',
    '({ __proto__: [] })',
    "''.constructor.constructor('return 1')()",
    'Object.freeze(Math)',
    'Object.freeze(Array.prototype)',
    "/(a+)+$/.test('aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa!')",
    "'a'.repeat(1e8)",
    "'a'.padEnd(1e8)",
    "[...'a'.repeat(1e4)].join('b'.repeat(1e4))",
    '9n ** 99999999n',
    '1n << 999999999n',
    '1n >> -999999999n',
    'const a = new Set(); a.add(1); a.size',
    'const r = /a/; new Set([r, r]).size',
    '[].concat({ [Symbol.isConcatSpreadable]: true, length: 4e9 })',
    '({ toString: process.exit }) + 1',
    '`${{ toString() { for (;;); } }}`',
    "'a'.repeat(8e4).indexOf('a'.repeat(2e4) + 'b' + 'a'.repeat(2e4))",
    "'\\u0301\\u0316'.repeat(5e4).normalize()",
    "new RegExp('\\\\p{RGI_Emoji}'.repeat(5000), 'vi')",
    "JSON.stringify([[[[...'a'.repeat(2e4)]]]], null, 10)",
    `${'[...'.repeat(9)}'a'.repeat(5e4)${']'.repeat(9)}`,
    `(${'{...'.repeat(9)}'a'.repeat(5e4)${'}'.repeat(9)})`,
    `BigInt('9'.repeat(5e4))${' / 3n'.repeat(9)}`,
  ])('gives up on %s', (code) => {
    expect(valueOf(code)).toBeNull();
  });

  it('gives up on a value that doubles at each step', () => {
    const steps = Array.from({ length: 60 }, (_, index) => `const v${index + 1} = v${index} + v${index};`);
    expect(valueOf(`const v0 = 'a'; ${steps.join('')} v60`)).toBeNull();
  });

  it('gives up on work that doubles at each step, and on a chain of constants that is too long', () => {
    const chain = (length, step) => Array.from({ length }, (_, at) => `const v${at + 1} = ${step(`v${at}`)};`).join('');
    expect(valueOf(`const v0 = 0; ${chain(60, (name) => `${name} * ${name}`)} v60`)).toBeNull();
    expect(valueOf(`const v0 = [0]; ${chain(60, (name) => `[...${name}, ...${name}]`)} v60`)).toBeNull();
    expect(valueOf(`const v0 = 0; ${chain(5000, (name) => name)} v5000`)).toBeNull();
  });

  it('does not know an object where it is changed', () => {
    const { node, scopes } = lastExpression('const a = []; a.push(1)');
    expect(ast.getStaticValue(node.callee.object, scopes)).toBeNull();
  });

  it('takes any one scope in place of all', () => {
    const { source, scopes, find } = parseSnippet("const a = 'outer'; function f(b = o[a]) { const a = 'inner'; }");
    for (const scope of [scopes.global, scopes.of(source.ast.body[1])]) {
      expect(ast.getPropertyName(find('MemberExpression'), scope)).toBe('outer');
    }
  });

  it('follows no variable without scopes', () => {
    expect(ast.getStaticValue(lastExpression('const a = 1; a').node)).toBeNull();
  });
});

describe('effects', () => {
  it.each([
    // Has an effect, can be repeated, can be dropped.
    ['a', false, true, true],
    ['!(this as T) || typeof a === "x" ? -1 : a == null', false, true, true],
    ['a.b', false, false, false],
    ['a + b', false, false, false],
    ['`${a}`', false, false, false],
    ['[a, { b: /r/, c() { f(); } }]', false, false, true],
    ['[...a]', false, false, false],
    ['() => f()', false, false, true],
    ['a`b`', true, false, false],
    ['[a++]', true, false, false],
    ['delete a.b', true, false, false],
  ])('judges %s', (code, ...expected) => {
    const { node, source } = lastExpression(code);
    expect([ast.hasSideEffect(node, source), ast.canRepeatEvaluation(node), ast.canDropEvaluation(node)]).toEqual(
      expected,
    );
  });

  it('takes options about getters and conversions', () => {
    const { node, source } = lastExpression('a?.[b].c');
    expect(ast.canRepeatEvaluation(node, { assumePureGetters: true })).toBe(true);
    expect(ast.hasSideEffect(node, source, { considerGetters: true })).toBe(true);
    expect(ast.hasSideEffect(node, source, { considerImplicitTypeConversion: true })).toBe(true);
  });
});

it('handles a long chain of operators', () => {
  // Built by hand, since parsing one this deep needs the larger stack of a worker.
  const one = { type: 'Literal', value: 1, raw: '1' };
  let chain = one;
  for (let count = 1; count < 5000; count++)
    chain = { type: 'BinaryExpression', operator: '+', left: chain, right: one };
  expect(ast.getStaticValue(chain)).toEqual({ value: 5000 });
  expect(ast.hasSideEffect(chain)).toBe(false);
  expect([...ast.walk(chain)]).toHaveLength(9999);
});
