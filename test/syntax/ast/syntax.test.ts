import * as ast from 'tslint-ng/ast';
import { parseSnippet } from '../../support/parse.ts';

const marked = (code) => parseSnippet(code).nodes.findLast((node) => node.name === 'X');
const expressionsOf = ({ source }) => source.ast.body.map((statement) => statement.expression);

describe('positions', () => {
  it.each([
    ['X = 1', true],
    ['(X as T)!++', true],
    ['[...X] = a', true],
    ['({ a: X = 1 } = b)', true],
    ['for (X of a);', true],
    ['({ [X]: a } = b)', false],
    ['X.a = 1', false],
    ['a = X', false],
  ])('X is assigned to in %s: %s', (code, expected) => {
    expect(ast.isAssignmentTarget(marked(code))).toBe(expected);
  });

  it.each([
    ['X!()', true],
    ['X`a`', true],
    ['f(X)', false],
    ['new X()', false],
  ])('X is called in %s: %s', (code, expected) => {
    expect(ast.isCallee(marked(code))).toBe(expected);
  });

  it.each([
    ['function f() { () => X }', 'FunctionDeclaration'],
    ['class A { p = () => X }', 'PropertyDefinition'],
    ['class A { static { X } }', 'StaticBlock'],
    ['class A { [X] = 1 }', 'Program'],
    ['class A { m(@d(X) p) {} }', 'Program'],
    ['class A { @d(function () { X }) m() {} }', 'FunctionExpression'],
  ])('this in %s belongs to the %s', (code, type) => {
    expect(ast.ownerOfThis(marked(code)).type).toBe(type);
  });

  it('climbs a long chain once for all its terms', () => {
    const { nodes, find } = parseSnippet(`function total() { return ${Array(500).fill('this.size').join(' + ')}; }`);
    const terms = nodes.filter((node) => node.type === 'ThisExpression');
    let steps = 0;
    const findFunction = ast.ancestorFinder((node) => {
      steps++;
      return ast.isFunction(node);
    });
    for (const climb of [findFunction, ast.enclosingFunction, ast.ownerOfThis]) {
      expect(terms.every((term) => climb(term) === find('FunctionDeclaration'))).toBe(true);
    }
    expect(steps).toBeLessThan(terms.length * 50);
  });

  it('takes an expression apart in source order', () => {
    const [expression] = expressionsOf(parseSnippet('test ? a || b : (skipped, c)'));
    expect(ast.leavesOf(expression, ast.alternativesOf).map(({ name }) => name)).toEqual(['a', 'b', 'c']);
  });

  it('finds ambient code and directives', () => {
    const { source, find } = parseSnippet("'use strict'; declare namespace N { class A {} } enum E {}");
    expect(ast.isInAmbientContext(find('ClassBody'), source)).toBe(true);
    expect(ast.isInAmbientContext(find('TSEnumDeclaration'), source)).toBe(false);
    expect(source.ast.body.map(ast.isDirective)).toEqual([true, false, false]);
  });
});

describe('members', () => {
  it('keeps private names apart', () => {
    const { body } = parseSnippet("class A { a; 'b'; [`c`]; 0x10; [d]; #e; '#e' }").find('ClassBody');
    expect(body.map((member) => ast.getPropertyName(member))).toEqual(['a', 'b', 'c', '16', null, null, '#e']);
    expect(body.slice(-2).map((member) => ast.getMemberKey(member))).toEqual(['#e', '"#e"']);
  });

  it('matches accesses', () => {
    const accesses = expressionsOf(parseSnippet("a.b; a?.['b']; a[b]; c.b"));
    expect(accesses.map((node) => ast.isMemberAccess(node, 'a', ['b']))).toEqual([true, true, false, false]);
    expect(accesses.map((node) => ast.isMemberAccess(node, null, /^b/))).toEqual([true, true, false, true]);
  });

  it.each([
    ["a.b; a!?.['b']", true, false],
    ['this[a]; this [ a /* c */ ]', true, true],
    ['a[b]; a.b', false, false],
    ['f().a; f().a', false, true],
    ["'a b'; 'ab'", false, false],
  ])('compares %s', (code, ...expected) => {
    const snippet = parseSnippet(code);
    const [left, right] = expressionsOf(snippet);
    expect([ast.isSameReference(left, right), ast.haveSameTokens(left, right, snippet.source)]).toEqual(expected);
  });

  it.each([
    ['class A { @d(async) private static async async() {} }', 'MethodDefinition', 'private static async'],
    ['export default abstract class A {}', 'ClassDeclaration', 'export default abstract'],
    ['class A { constructor(public readonly a) {} }', 'TSParameterProperty', 'public readonly'],
    ['class A { p = async () => {} }', 'PropertyDefinition', ''],
  ])('lists the modifiers in %s', (code, type, expected) => {
    const { source, find } = parseSnippet(code);
    expect(
      ast
        .getModifiers(find(type), source)
        .map((token) => token.value)
        .join(' '),
    ).toBe(expected);
  });
});

describe('functions', () => {
  it.each([
    ['async function f<T extends (a) => void>(b) {}', 'async function f<T extends (a) => void>'],
    ['f((a): (() => void) => b)', '=>'],
    ['({ a: async b => c })', 'a: async '],
    ['class A { @d() static p = (a) => b }', 'static p = '],
  ])('finds the head of %s', (code, head) => {
    const { source, nodes } = parseSnippet(code);
    expect(source.textOf(ast.functionHeadRange(nodes.find(ast.isFunction), source))).toBe(head);
  });

  it('includes decorators on request', () => {
    const { source, find } = parseSnippet('class A { @d() m() {} }');
    const range = ast.functionHeadRange(find('FunctionExpression'), source, { includeDecorators: true });
    expect(source.textOf(range)).toBe('@d() m');
  });

  it('lists only its own returns', () => {
    const { find } = parseSnippet(
      'function f() { try { return 1 } catch { switch (a) { case 0: return 2 } } function g() { return 0 } return 3 }',
    );
    expect(ast.returnStatementsOf(find('FunctionDeclaration')).map((node) => node.argument.value)).toEqual([1, 2, 3]);
  });
});

it('classifies literals and operators', () => {
  const nodes = expressionsOf(parseSnippet("null; undefined; 'a'; 1; true; 1n; /a/; `a`; `${a}`"));
  const tests = [
    ...[ast.isNullLiteral, ast.isUndefined, ast.isStringLiteral, ast.isNumberLiteral],
    ...[ast.isBooleanLiteral, ast.isBigIntLiteral, ast.isRegexLiteral, ast.isStaticTemplate],
  ];
  for (const [index, test] of tests.entries()) expect(nodes.filter((node) => test(node))).toEqual([nodes[index]]);

  const operators = ['=', '>>>=', '??=', '<=', '==', 'in', '??', 'toString'];
  expect(operators.filter(ast.isAssignmentOperator)).toEqual(['=', '>>>=', '??=']);
  expect(operators.filter(ast.isBinaryOperator)).toEqual(['<=', '==', 'in']);
});

it('traverses by type', () => {
  const seen = [];
  const visitors = { Identifier: (node, parent) => seen.push(`${node.name} in ${parent.type}`) };
  ast.simpleTraverse(parseSnippet('f([a])').source.ast, { visitors });
  expect(seen).toEqual(['f in CallExpression', 'a in ArrayExpression']);
});
