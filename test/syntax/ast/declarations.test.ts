import * as ast from 'tslint-ng/ast';
import { parseSnippet } from '../../support/parse.ts';

it.each([
  ['export default abstract class A {}', 'ClassDeclaration', 'export default abstract'],
  ['export declare const enum A {}', 'TSEnumDeclaration', 'export declare const'],
  ['class A { @dec(async) private static async static() {} }', 'MethodDefinition', 'private static async'],
  [
    'abstract class A { protected abstract accessor a: 1 }',
    'TSAbstractAccessorProperty',
    'protected abstract accessor',
  ],
  ['class A { constructor(@dec public readonly a) {} }', 'TSParameterProperty', 'public readonly'],
  ['interface A<in out T> {}', 'TSTypeParameter', 'in out'],
  ['class A { readonly = 1 }', 'PropertyDefinition', ''],
])('finds the modifiers in %s', (code, type, expected) => {
  const { source, find } = parseSnippet(code);
  const node = find(type);
  const words = ast.getModifiers(node, source).map(({ value }) => value);
  expect(words.join(' ')).toBe(expected);
  expect(ast.getLastModifier(node, source)?.value).toBe(words.at(-1));
  expect(words.every((word) => ast.hasModifier(node, word))).toBe(true);
  expect(ast.hasModifier(node, 'override')).toBe(false);
});

it('classifies class members', () => {
  const { find } = parseSnippet('class A { @a @b c?: 1; [d]() {} static {} }');
  const tests = [ast.isClassMember, ast.isClassField, ast.isClassMethod, ast.isOptional, ast.isComputedProperty];
  const members = find('ClassBody').body;
  expect(members.map((member) => tests.map((test) => Number(test(member))).join(''))).toEqual([
    '11010',
    '10101',
    '10000',
  ]);
  expect(members.map((member) => ast.getDecorators(member).length)).toEqual([2, 0, 0]);
});

it('classifies tokens', () => {
  const { source } = parseSnippet('a ??= b || c % <p>text</p>', { path: 'file.tsx' });
  const passing = (test) => source.tokens.filter(test).map(({ value }) => value);
  expect(passing(ast.isAssignmentOperator)).toEqual(['??=']);
  expect(passing(ast.isLogicalOperator)).toEqual(['||']);
  expect(passing(ast.isBinaryOperator)[0]).toBe('%');
  expect(passing(ast.isJSXToken)).toEqual(['p', 'text', 'p']);
});
