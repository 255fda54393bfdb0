import fc from 'fast-check';
import * as ast from 'tslint-ng/ast';

describe('parseSnippet', () => {
  it('gives a tree that the other helpers work on', () => {
    const { ast: program, source, scopes } = ast.parseSnippet('\uFEFFconst a = 2; (a * Math.max(a, 3));');
    const { expression } = program.body[1];
    expect(expression.parent.parent).toBe(program);
    expect(ast.isParenthesized(expression, source)).toBe(true);
    expect(ast.getStaticValue(expression, scopes)).toEqual({ value: 6 });
  });

  it('picks the language by the file name', () => {
    const typeIn = (filename, code) => ast.parseSnippet(code, { filename }).ast.body[0].expression.type;
    expect([typeIn('a.tsx', '<T />'), typeIn('a.ts', '<T>a')]).toEqual(['JSXElement', 'TSTypeAssertion']);
  });

  it.each([
    ['a;\nlet b = ;', { lineNumber: 2, column: 8, index: 11 }],
    ['a;\r\n) + 2;', { lineNumber: 2, column: 0, index: 4 }],
  ])('says where %j goes wrong', (code, place) => {
    const parse = () => ast.parseSnippet(code, { filename: 'broken.ts' });
    expect(parse).toThrow(ast.SnippetSyntaxError);
    expect(parse).toThrow(`broken.ts:${place.lineNumber}:${place.column + 1}: `);
    expect(parse).toThrow(expect.objectContaining({ fileName: 'broken.ts', ...place }));
  });
});

it('converts between offsets, ranges and locations, whatever ends the lines', () => {
  const pieces = fc.array(fc.constantFrom('\n', '\r\n', '\r', '\u2028', 'a;', "'😀';"), { maxLength: 12 });
  const roundTrip = (parts) => {
    const { source } = ast.parseSnippet(`${parts.join('')}last`);
    const node = source.ast.body.at(-1);
    const lines = source.text.split(ast.LINEBREAK_MATCHER);
    const end = { line: lines.length, column: lines.at(-1).length };
    expect(ast.getLocFor(node, source)).toEqual({ start: { ...end, column: end.column - 4 }, end });
    expect(ast.getRangeFor(node.loc, source)).toEqual(node.range);
    expect(ast.getLineAndCharacterFor(source.text.length, source)).toEqual(end);
    expect(ast.getOffsetFor(end, source)).toBe(source.text.length);
  };
  fc.assert(fc.property(pieces, roundTrip), { seed: 1, numRuns: 50 });
});

it('compares versions of TypeScript by number, called or indexed', () => {
  const atLeast = ast.typescriptVersionIsAtLeast;
  expect(['5.10', '7', '7.0.99', '7.99', '10.0'].map((version) => atLeast(version))).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
  expect([atLeast['5.4'], atLeast['99.0']]).toEqual([true, false]);
  expect(() => atLeast('latest')).toThrow('"latest" is no version');
});
