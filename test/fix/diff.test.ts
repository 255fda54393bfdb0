import fs from 'node:fs';
import { applyPatch } from 'diff';
import fc from 'fast-check';
import { unifiedDiff } from '../../src/report/patch.ts';
import { hunksBetween } from '../../src/base/text/line-diff.ts';
import { projectWith, savedInEveryWay, withGit } from '../support/fixing.ts';

const TEXT = "// é €\nlet a = 'é';\n\n\n\n\n\n\n\nlet b = a; export { b };";
const FIXED = TEXT.replaceAll('let', 'const');

test('git applies the patch in every encoding and to odd names, and nothing is written before', () => {
  const names = ['two words.ts', 'café "x".ts', 'tab\t.ts', 'back\\slash.ts', '-dash.ts', 'app/(shop)/[sku]/page.tsx'];
  const filesWith = (text) => ({
    ...savedInEveryWay(text),
    ...Object.fromEntries(names.map((name) => [name, Buffer.from(text)])),
  });
  const { at, run, git } = withGit(projectWith(['prefer-const'], filesWith(TEXT)));
  const expectOnDisk = (text) => {
    for (const [name, bytes] of Object.entries(filesWith(text))) expect(fs.readFileSync(at(name)), name).toEqual(bytes);
  };
  fs.chmodSync(at('-dash.ts'), 0o755);
  fs.symlinkSync('-dash.ts', at('link.ts'));
  const { status, bytes, stderr } = run(['check', '--diff']);
  expect([status, stderr]).toEqual([1, expect.stringContaining('prefer-const')]);
  expectOnDisk(TEXT);
  git('apply', { input: bytes });
  expectOnDisk(FIXED);
  expect(fs.statSync(at('-dash.ts')).mode & 0o777).toBe(0o755);
  expect(run(['check', '--diff'])).toMatchObject({ status: 0, stdout: '' });
});

test('a patch made in a subfolder applies there and at the top', () => {
  const { run, git, read, write } = withGit(projectWith(['prefer-const'], { 'src/a.ts': TEXT, 'lib/b.ts': TEXT }));
  const input = run(['check', '--diff', '.', '../lib'], { cwd: 'src' }).bytes;
  git('apply', { input, cwd: 'src' });
  expect(read('src/a.ts')).toBe(FIXED);
  write({ 'src/a.ts': TEXT });
  git('apply', { input });
  expect([read('src/a.ts'), read('lib/b.ts')]).toEqual([FIXED, FIXED]);
});

test('the patch leaves out a withheld fix, and the report says why', () => {
  const alias = 'type Row = { id: number };\nexport const keep = (row: Row): Record<string, unknown> => row;\n';
  const { run } = projectWith(['prefer-const', 'consistent-type-definitions'], { 'a.ts': `${TEXT}\n${alias}` });
  const { stdout, stderr } = run(['check', '--diff']);
  expect(stdout).toMatch(/^diff --git a\/a.ts b\/a.ts\n.*\+const a/s);
  expect(stdout).not.toContain('interface');
  expect(stderr).toContain('The fix was withheld');
});

test('a unified diff turns one text into the other', () => {
  const anyText = fc.string({ unit: fc.constantFrom('a\n', 'b\n', 'c\n', '\n', 'd'), maxLength: 40, size: 'max' });
  const property = fc.property(anyText, anyText, fc.integer({ min: 1, max: 3 }), (before, after, context) => {
    const patch = ['--- a', '+++ b', ...unifiedDiff(before, after, context), ''].join('\n');
    expect(applyPatch(before, patch)).toBe(after);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([
  ['that differ', (index) => `line ${index}`],
  ['that repeat', (index) => (index % 2 === 0 ? `line ${index}` : '}')],
])('thousands of changes between lines %s stay separate hunks', (_, lineAt) => {
  const base = Array.from({ length: 6000 }, (_, index) => lineAt(index));
  const other = base.map((line, index) => (index % 2 === 0 ? 'fixed' : line));
  expect(hunksBetween(base, other)).toEqual(
    Array.from({ length: 3000 }, (_, index) => ({ start: index * 2, end: index * 2 + 1, lines: ['fixed'] })),
  );
});
