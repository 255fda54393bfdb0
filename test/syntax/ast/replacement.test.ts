import fc from 'fast-check';
import * as ast from 'tslint-ng/ast';
import { canTokensBeAdjacent } from '../../../src/syntax/ast/adjacency.ts';
import { typePrecedenceOf } from '../../../src/syntax/ast/precedence.ts';
import { childrenOf } from '../../../src/syntax/children.ts';
import { parseSnippet } from '../../support/parse.ts';

const words = (text) => text.trim().split(/ {2,}|\n\s*/);

/** `X` marks the hole. */
const EXPRESSION_PLACES = words(`
  X  X, a  a, X  a = X  a += X  X ? a : b  a ? X : b  a ? b : X  X ?? a  a ?? X  X || a  a || X  X && a  a && X
  X | a  a | X  X & a  X ^ a  X == a  a == X  X < a  X > a  a < X  X in a  a instanceof X  X << a  X + a  a+X  a-X
  X * a  a/X  X ** a  a ** X  -X  +X  !X  typeof X  await X  <T>X  X as T  X satisfies T  X!  X!.a  X.a  X?.a  X[a]
  a[X]  X()  X?.()  f(X)  f(...X)  new X  new X()  new X.a()  new X!()  new A(X)  X\`t\`  \`\${X}\`  [X]  ({ a: X })
  ({ [X]: a })  () => X  yield X  (class extends X {})  X<T>  a?.b(X)  (X)
`);
const STATEMENT_PLACES = words(`
  X;  let v = X;  for (X; ; );  for (let v = X; ; );  for (v of X);  for (v in X);  export default X;  if (X);
  throw X;  function g(p = X) {}  class C { p = X }  switch (a) { case X: }
`).concat('a\nX;');
const LEAVES = words(`
  a  1  1.5  /r/  {}  [a]  function () {}  async function () {}  class {}  new A  new A()  a?.b  f()  f<T>  ++a  a--
  import(a)  a as T  a in b  this
`);

const TYPE_PLACES = words(`
  X  X[]  X[K]  A[X]  keyof X  X | A  A | X  X & A  A & X  X extends A ? B : C  A extends X ? B : C
  A extends B ? X : C  A extends B ? C : X  () => X  new () => X  [X?]  [...X]  Array<X>  { p: X }
`);
const TYPE_LEAVES = words('A  typeof a  A<B>  | A | B  & A & B  readonly A[]');

const nested = (places, leaves) =>
  fc
    .tuple(fc.array(fc.constantFrom(...places), { maxLength: 2 }), fc.constantFrom(...leaves))
    .map(([outer, leaf]) => outer.reduce((inner, place) => place.replace('X', () => inner), leaf));

/** Outside a function, the parser may take `await` and `yield` for names. */
const inContext = (code) => (code.startsWith('export') ? code : `async function* w() { ${code} }`);

function tryParse(code) {
  try {
    return parseSnippet(code);
  } catch {
    return undefined;
  }
}

/** The tree without positions, and without the differences that parentheses make to no effect. */
function shapeOf(node) {
  if (node.type === 'TSNonNullExpression') return shapeOf(node.expression);
  if (node.type === 'ChainExpression') {
    const outer = ast.outermostWrapper(node);
    const isContinued = (outer.parent.object ?? outer.parent.callee) === outer && !outer.parent.optional;
    if (!isContinued) return shapeOf(node.expression);
  }
  const children = childrenOf(node).flatMap((child) => {
    const isSameList = child.type === node.type && /^TS(Union|Intersection)Type$/.test(node.type);
    return isSameList ? shapeOf(child).slice(1) : [shapeOf(child)];
  });
  return [`${node.type} ${node.operator ?? node.name ?? ''}`, ...children];
}

const apply = (code, { range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]);
const holeOf = ({ nodes }) => nodes.find((node) => node.name === 'X');

function replaced(code, text) {
  const place = parseSnippet(code);
  const other = parseSnippet(inContext(`(${text})`));
  const replacement = ast.expressionTextOf(other.find('ExpressionStatement').expression, other.source);
  return apply(code, ast.replaceExpression(holeOf(place), replacement, place.source));
}

describe('replaceExpression', () => {
  it('gives the tree that parentheses would give', () => {
    const places = fc
      .tuple(fc.constantFrom(...STATEMENT_PLACES), nested(EXPRESSION_PLACES, ['X']))
      .map(([statement, place]) => inContext(statement.replace('X', () => place)));
    const property = fc.property(places, nested(EXPRESSION_PLACES, LEAVES), (code, text) => {
      const expected = tryParse(code.replace(/\nX/, ';X').replace('X', () => `(${text})`));
      const place = tryParse(code);
      const hole = place && holeOf(place);
      fc.pre(Boolean(expected && hole && tryParse(inContext(`(${text})`))) && hole.parent.type !== 'TSTypeReference');
      // The parser moves the type arguments of `(f<T>)?.()`, `(a?.b)<T>` and `extends f<T>` to another node.
      fc.pre(!/<T>\)*\?\.|\?\..*<T>|extends.*<T>/.test(expected.source.text));
      // These read `<T>` as type arguments, or `await` and `yield` as names.
      fc.pre(!/\n<|(export|class C|function g|=>).*(await|yield)/.test(expected.source.text));
      const output = replaced(code, text);
      expect(shapeOf(parseSnippet(output).source.ast), output).toEqual(shapeOf(expected.source.ast));
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 3000) });
  });

  it.each([
    ['X * c', 'a + b', '(a + b) * c'],
    ['X + c', 'a + b', 'a + b + c'],
    ['(X) * c', 'a + b', '(a + b) * c'],
    ['X ?? c', 'a || b', '(a || b) ?? c'],
    ['X ?? c', 'a ?? b', 'a ?? b ?? c'],
    ['X ** 2', '-a', '(-a) ** 2'],
    ['2 ** X', '-a', '2 ** -a'],
    ['new X.b()', 'f()', 'new (f()).b()'],
    ['new X()', 'a.b', 'new a.b()'],
    ['X.c', 'a?.b', '(a?.b).c'],
    ['X?.c', 'a?.b', 'a?.b?.c'],
    ['X.toFixed()', '1', '(1).toFixed()'],
    ['c == X | d', 'a as T', 'c == (a as T) | d'],
    ['X === c', 'a as T', 'a as T === c'],
    ['() => X.a', '{}', '() => ({}).a'],
    ['() => (X.a)', '{}', '() => ({}.a)'],
    ['f(X)', 'function () {}', 'f(function () {})'],
    ['for (let v = X; ; );', 'a in b', 'for (let v = (a in b); ; );'],
    ['for (f(X); ; );', 'a in b', 'for (f(a in b); ; );'],
    ['@X class C {}', 'a[0]', '@(a[0]) class C {}'],
    ['@X class C {}', 'a.b()', '@a.b() class C {}'],
    ['a-X', '-b', 'a- -b'],
    ['f()\nX.c', 'a || b', 'f()\n;(a || b).c'],
    ['if (f())\nX.c', 'a || b', 'if (f())\n(a || b).c'],
    ['X', "'use strict'", "('use strict')"],
    ['f(); X', "'text'", "f(); 'text'"],
  ])('in %j puts %j as %j', (code, text, output) => {
    expect(replaced(code, text)).toBe(output);
  });

  it('keeps the key of a shorthand property', () => {
    const { source, find } = parseSnippet('o = { a }');
    const edit = ast.replaceExpression(
      find('Property').value,
      { text: '1', precedence: ast.Precedence.Primary },
      source,
    );
    expect(apply(source.text, edit)).toBe('o = { a: 1 }');
  });
});

describe('replaceType', () => {
  it('gives the tree that parentheses would give', () => {
    const property = fc.property(nested(TYPE_PLACES, ['X']), nested(TYPE_PLACES, TYPE_LEAVES), (type, text) => {
      const code = `type T = ${type};`;
      const [place, other] = [tryParse(code), tryParse(`type T = ${text};`)];
      const expected = tryParse(code.replace('X', `(${text})`));
      fc.pre(Boolean(place && holeOf(place) && other && expected));
      const precedence = typePrecedenceOf(other.find('TSTypeAliasDeclaration').typeAnnotation);
      const output = apply(code, ast.replaceType(holeOf(place).parent, { text, precedence }, place.source));
      expect(shapeOf(parseSnippet(output).source.ast), output).toEqual(shapeOf(expected.source.ast));
    });
    fc.assert(property, { seed: 1, numRuns: Number(process.env.RUNS ?? 1500) });
  });
});

describe('building text', () => {
  const { source, find } = parseSnippet('a || b; c + d; e as T; 1');

  it('parenthesises operands', () => {
    expect(ast.operandText(find('BinaryExpression'), ast.Precedence.Unary, source)).toBe('(c + d)');
    expect(ast.operandText(find('BinaryExpression'), ast.Precedence.Assignment, source)).toBe('c + d');
    expect(ast.operandText(find('Literal'), ast.Precedence.Call, source)).toBe('(1)');
    expect(ast.infixText(find('LogicalExpression'), '??', find('BinaryExpression'), source).text).toBe(
      '(a || b) ?? c + d',
    );
    expect(ast.infixText(find('TSAsExpression'), '|', find('Literal'), source).text).toBe('(e as T) | 1');
  });

  it.each([
    ['return', 'a', false],
    ['return', '(a)', true],
    ['a +', '+b', false],
    ['a +', '-b', true],
    ['a /', '/r/', false],
    ['/r/', 'in b', false],
    ['/', 'b', true],
    ['1', '.a', false],
    ['a1', '.a', true],
    ['a!', '== b', false],
  ])('joining %j and %j keeps their tokens: %j', (left, right, expected) => {
    expect(canTokensBeAdjacent(left, right)).toBe(expected);
  });

  it.each([
    ['a\nX', true],
    ['a;\nX', false],
    ['let a = function () {}\nX.b', true],
    ['function f() {}\nX', false],
    ['if (a) b\nX', true],
    ['if (a) {}\nX', false],
    ['do {} while (a)\nX', false],
    ['a\nb = X', false],
    ['a\n(X)', false],
    ['switch (a) { case 1: b\nX }', true],
  ])('%j needs a semicolon before X: %j', (code, expected) => {
    const snippet = parseSnippet(code);
    expect(ast.needsPrecedingSemicolon(holeOf(snippet), snippet.source)).toBe(expected);
  });
});
