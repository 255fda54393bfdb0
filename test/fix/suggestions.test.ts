import { projectWith, reasonsIn } from '../support/fixing.ts';

const RULES = ['no-explicit-any', 'prefer-const'];
const TEXT = 'let one = 1;\nexport type A = any;\nexport type B = any;\nexport type C = any;\nexport { one };\n';
const typesIn = (text) => text.match(/any|unknown|never/g);

test('--fix leaves suggestions, and --fix-suggestions applies the first of each if it compiles', () => {
  const used = 'export const size = (value: any): number => value.length;\n';
  const { check, read } = projectWith(RULES, { 'a.ts': TEXT, 'used.ts': used });
  expect(check(['--fix']).problems).toHaveLength(4);
  const result = check(['--fix-suggestions']);
  expect(reasonsIn(result)).toEqual([expect.stringMatching(/^The suggestion was withheld: .* TS18046/)]);
  expect(read('a.ts')).toBe(TEXT.replace('let', 'const').replaceAll('any', 'unknown'));
  expect(read('used.ts')).toBe(used);
});

describe('--interactive', () => {
  function review(input) {
    const { check, read } = projectWith(RULES, { 'a.ts': TEXT });
    return { ...check(['--interactive'], { input }), text: read('a.ts') };
  }

  test('shows each suggestion as a diff, and asks about it once', () => {
    const { stderr, text, problems } = review('what\nn\nn\nYes\nn\ny\n');
    expect(stderr).toContain('-export type A = any;\n+export type A = unknown;\n');
    expect(stderr.match(/Apply it\?/g)).toHaveLength(6);
    expect(typesIn(text)).toEqual(['any', 'unknown', 'never']);
    expect(problems).toEqual(['a.ts:2 no-explicit-any']);
  });

  test('"a" accepts all that follow, and "q" keeps what was accepted', () => {
    expect(typesIn(review('n\nn\na\n').text)).toEqual(['any', 'unknown', 'unknown']);
    expect(typesIn(review('y\nq\n').text)).toEqual(['unknown', 'any', 'any']);
  });

  test('with no answers it applies only the fixes, and says so', () => {
    const { stderr, text } = review('');
    expect(stderr).toContain('Standard input has ended');
    expect(text).toBe(TEXT.replace('let', 'const'));
  });
});

test.each([
  [['--interactive', '--fix-suggestions'], 'cannot be used together'],
  [['--interactive', '--stdin-filename', 'a.ts'], 'cannot be used together'],
  [['--staged', '--since', 'main'], 'cannot be used together'],
  [['--stdin-filename', 'a.md'], 'not the name of a source file'],
  [['--stdin-filename', 'a.ts', 'b.ts'], 'takes no further paths'],
  [['-'], 'name it with --stdin-filename'],
  [['--staged'], '--staged needs a git repository'],
])('%j is bad usage', (args, message) => {
  expect(projectWith(RULES, {}).check(args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
});
