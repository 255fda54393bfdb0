import { project, tsconfig } from '../../support/project.ts';

const SMALL = 'let a = 1;\nexport { a };\nPromise.resolve();\n';

test('a 5,000-term chain and a 3 MB file are linted and fixed with the default rules', () => {
  const row = (index) => `  { id: ${index}, text: '${'generated text '.repeat(20)}' },\n`;
  const rows = Array.from({ length: 10_000 }, (_, index) => row(index)).join('');
  const { check, read } = project({
    'tsconfig.json': tsconfig(),
    'chain.ts': `declare const a: string;\nlet sum = a${' + a'.repeat(5000)};\nexport { sum };\n`,
    'table.ts': `let rows = [\n${rows}];\nexport { rows };\n`,
  });
  expect(read('table.ts').length).toBeGreaterThan(3 * 2 ** 20);
  expect(check(['--fix'])).toMatchObject({ status: 0, stderr: 'tslint-ng: Fixed 2 files.\n' });
});

test('a file past a limit gets a fatal report, and the others are still linted with types and fixed', () => {
  const { check, read } = project({
    'tsconfig.json': tsconfig(),
    'brackets.ts': `export const a = ${'['.repeat(1_000_000)}${']'.repeat(1_000_000)};\n`,
    'chain.ts': `export const a = 1${'+1'.repeat(21_000)};\n`,
    'large.ts': `// ${'x'.repeat(16 * 2 ** 20)}\n`,
    'not.ts': `export const a = ${'!\n'.repeat(3_000_000)}1;\n`,
    'small.ts': SMALL,
  });
  const { status, report } = check(['--fix']);
  const fatal = (text) => [{ fatal: true, message: expect.stringContaining(text) }];
  expect(status).toBe(1);
  expect(report.map(({ messages }) => messages)).toMatchObject([
    fatal('deeper than the limit of 20000 levels'),
    fatal('deeper than the limit of 20000 levels'),
    fatal('larger than the limit of 16 MB'),
    fatal('deeper than the limit of 20000 levels'),
    [{ ruleId: 'no-floating-promises' }],
  ]);
  expect(read('small.ts')).toBe(SMALL.replace('let', 'const'));
});
