import fs from 'node:fs';
import { ENCODINGS, projectWith, withGit } from '../../support/fixing.ts';

const BAD = 'let a = 1;\nexport { a };\n';
const GOOD = 'const a = 1;\nexport { a };\n';
const NOTE = '// Not staged.\n';
const FIX = ['--staged', '--fix'];

const repository = (files = {}, rules = ['prefer-const']) => withGit(projectWith(rules, files));

test('judges the index, before the first commit too', () => {
  const { at, stage, write, check, git } = repository({ 'untracked.ts': BAD, 'intended.ts': BAD });
  expect(check(['--staged'])).toMatchObject({ status: 0, files: [] });
  stage({ 'mended.ts': BAD, 'spoilt.ts': GOOD, 'gone/removed.ts': BAD, 'notes.md': BAD, 'data.json': '{}' });
  write({ 'mended.ts': GOOD, 'spoilt.ts': BAD });
  fs.rmSync(at('gone'), { recursive: true });
  git('add', '--intent-to-add', 'intended.ts');
  expect(check(['--staged'])).toMatchObject({
    status: 1,
    files: ['gone/removed.ts', 'mended.ts', 'spoilt.ts'],
    problems: ['gone/removed.ts:1 prefer-const', 'mended.ts:1 prefer-const'],
  });
});

test('types come from the index, and from untracked files', () => {
  const [sync, async] = ['export function run() {}\n', 'export async function run() {}\n'];
  const names = ['async', 'sync', 'removed', 'untracked'];
  const { at, stage, write, check, commitAll } = repository(
    { 'async.ts': async, 'sync.ts': sync, 'removed.ts': async, 'data.json': { list: [1] } },
    ['no-floating-promises', 'no-for-in-array'],
  );
  commitAll();
  stage({
    'a.ts': names.map((name) => `import * as ${name}s from './${name}'; ${name}s.run();\n`).join(''),
    'b.ts': "import data from './data.json';\nfor (const key in data.list) key;\n",
  });
  write({ 'async.ts': sync, 'sync.ts': async, 'untracked.ts': async, 'data.json': { list: {} } });
  fs.rmSync(at('removed.ts'));
  expect(check(['--staged']).problems).toEqual([
    ...[1, 3, 4].map((line) => `a.ts:${line} no-floating-promises`),
    'b.ts:2 no-for-in-array',
  ]);
  // The cache must not mix up the two states.
  expect(check(['a.ts', 'b.ts']).problems).toEqual([2, 4].map((line) => `a.ts:${line} no-floating-promises`));
});

test('--fix updates the index, and the work tree where nothing unstaged is in the way', () => {
  const unstaged = {
    'partial.ts': NOTE + BAD + NOTE,
    'mended.ts': GOOD + NOTE,
    'collides.ts': BAD.replace('1', '2'),
    'assigned.ts': `${BAD}a = 2;\n`,
    'unfinished.ts': `${BAD}function (`,
  };
  const names = ['whole.ts', 'removed.ts', ...Object.keys(unstaged)];
  const { at, stage, write, check, read, staged, git, commitAll } = repository({ 'other.ts': GOOD });
  commitAll();
  stage(Object.fromEntries(names.map((name) => [name, BAD])));
  write({ ...unstaged, 'other.ts': BAD });
  fs.rmSync(at('removed.ts'));

  const { status, stderr } = check(FIX);
  expect(status).toBe(0);
  expect(names.map(staged)).toEqual(names.map(() => GOOD));
  expect(read('whole.ts')).toBe(GOOD);
  expect(read('partial.ts')).toBe(NOTE + GOOD + NOTE);
  expect(read('unfinished.ts')).toBe(`${GOOD}function (`);
  for (const name of ['mended.ts', 'collides.ts', 'assigned.ts']) expect(read(name)).toBe(unstaged[name]);
  expect([read('other.ts'), staged('other.ts'), fs.existsSync(at('removed.ts'))]).toEqual([BAD, GOOD, false]);
  expect(stderr.match(/\S+(?= was fixed in the index, but left alone)/g).sort()).toEqual([
    'assigned.ts',
    'collides.ts',
    'removed.ts',
  ]);
  expect(stderr).toMatch(/assigned\.ts .* TS2588/);
  expect(git('stash', 'list')).toBe('');
});

test('a fix is verified against the staged text of its dependents', () => {
  const alias = 'export type Row = { id: number };\n';
  const user = "import type { Row } from './row';\nexport const keep = (row: Row): Record<string, unknown> => row;\n";
  const { stage, write, check, staged, commitAll } = repository({ 'user.ts': user }, ['consistent-type-definitions']);
  commitAll();
  stage({ 'row.ts': alias });
  write({ 'user.ts': 'export {};\n' });
  expect([check(FIX).status, staged('row.ts')]).toEqual([1, alias]);
});

test('renames, deletions, links, modes and odd names', () => {
  const names = ['two words.ts', 'é "q".ts', 'line\nbreak.ts', '-x.ts', ':(top)*.ts', 'app/(shop)/[sku]/page.tsx'];
  const { at, stage, check, read, staged, git, commitAll } = repository({ 'old.ts': BAD, 'deleted.ts': BAD + NOTE });
  commitAll();
  git('mv', 'old.ts', 'new.ts');
  git('rm', 'deleted.ts');
  fs.symlinkSync('new.ts', at('link.ts'));
  fs.chmodSync(at('new.ts'), 0o755);
  git('add', '.');
  stage(Object.fromEntries(names.map((name) => [name, BAD])));
  const modes = () => git('ls-files', '--stage').replace(/ \w+ /g, ' ');
  const before = modes();

  expect(check(FIX)).toMatchObject({ status: 0, files: [...names, 'new.ts'].sort() });
  for (const name of [...names, 'new.ts']) expect([read(name), staged(`./${name}`)]).toEqual([GOOD, GOOD]);
  expect([modes(), git('diff')]).toEqual([before, '']);
});

test('a name that is not UTF-8 keeps its place in the index', () => {
  const { check, git } = repository();
  const blob = git('hash-object', '-w', '--stdin', { input: BAD }).trim();
  git('update-index', '--index-info', { input: Buffer.from(`100644 ${blob}\tcaf\xe9.ts\n`, 'latin1') });
  expect(check(FIX).status).toBe(0);
  expect(git('ls-files')).toBe('"caf\\351.ts"\n');
  expect(git('diff', '--cached')).toContain('+const a');
});

test('the index and the work tree each keep their own form of a file', () => {
  const { at, stage, write, check, read, staged, git } = repository({
    '.gitattributes': 'wide.ts text eol=lf working-tree-encoding=UTF-16LE-BOM\nsecret.ts filter=rot13 -text\n',
  });
  const crlf = (text) => text.replaceAll('\n', '\r\n');
  git('config', 'core.autocrlf', 'true');
  for (const step of ['clean', 'smudge']) git('config', `filter.rot13.${step}`, 'tr a-z n-za-m');
  const wide = ENCODINGS['utf16le-bom'];
  stage({ 'whole.ts': crlf(BAD), 'partial.ts': crlf(BAD), 'wide.ts': wide(BAD), 'secret.ts': BAD });
  write({ 'partial.ts': crlf(BAD + NOTE) });

  expect(check(FIX)).toMatchObject({ status: 0, stderr: 'tslint-ng: Fixed 4 files.\n' });
  expect(['whole.ts', 'partial.ts', 'wide.ts'].map(staged)).toEqual([GOOD, GOOD, GOOD]);
  expect(staged('secret.ts')).toMatch(/^pbafg n/);
  expect(['whole.ts', 'partial.ts', 'secret.ts'].map(read)).toEqual([crlf(GOOD), crlf(GOOD + NOTE), GOOD]);
  expect(fs.readFileSync(at('wide.ts'))).toEqual(wide(GOOD));
  expect(git('diff', '--name-only')).toBe('partial.ts\n');
});

test('from a subfolder it takes the staged files in that folder, or in the paths given', () => {
  const { stage, check, staged } = repository();
  stage({ 'app/a.ts': BAD, 'lib/b.ts': BAD });
  expect(check(FIX, { cwd: 'app' }).files).toEqual(['app/a.ts']);
  expect([staged('app/a.ts'), staged('lib/b.ts')]).toEqual([GOOD, BAD]);
  expect(check(['--staged', '..'], { cwd: 'app' }).problems).toEqual(['lib/b.ts:1 prefer-const']);
});

test('--diff gives a patch for the index', () => {
  const { stage, write, run, git, staged } = repository();
  stage({ 'a.ts': BAD });
  write({ 'a.ts': NOTE });
  git('apply', '--cached', { input: run(['check', '--staged', '--diff']).bytes });
  expect(staged('a.ts')).toBe(GOOD);
});

test('a locked index is an error, and nothing changes', () => {
  const { stage, write, check, read, staged } = repository();
  stage({ 'a.ts': BAD });
  write({ '.git/index.lock': '' });
  expect(check(FIX)).toMatchObject({ status: 2, stderr: expect.stringMatching(/a\.ts was not fixed: .*index\.lock/) });
  expect([read('a.ts'), staged('a.ts')]).toEqual([BAD, BAD]);
});

describe('--since', () => {
  test('lints what changed since the branch left the ref', () => {
    const { at, write, stage, check, git, commitAll } = repository({
      'old.ts': BAD,
      'edited.ts': GOOD,
      'gone.ts': BAD,
    });
    commitAll();
    git('branch', 'topic');
    write({ 'old.ts': BAD + NOTE });
    commitAll();
    git('switch', 'topic');
    write({ 'sub/committed é.ts': BAD });
    commitAll();
    stage({ 'staged.ts': BAD });
    write({ 'edited.ts': BAD, 'untracked.ts': BAD, '.gitignore': 'ignored.ts', 'ignored.ts': BAD });
    fs.rmSync(at('gone.ts'));
    expect(check(['--since', 'main']).files).toEqual(['edited.ts', 'staged.ts', 'sub/committed é.ts', 'untracked.ts']);
    expect(check(['--since', 'main', '--fix'], { cwd: 'sub' })).toMatchObject({
      status: 0,
      files: ['sub/committed é.ts'],
    });
  });

  test('an unknown ref is an error', () => {
    const { check, commitAll } = repository();
    commitAll();
    const stderr = expect.stringContaining('--since mian: git knows no such commit');
    expect(check(['--since', 'mian'])).toMatchObject({ status: 2, stderr });
  });
});

test('--fix keeps the marks that tell git not to look at a file, and the local edits behind them', () => {
  const names = ['assumed.ts', 'both.ts', 'plain.ts', 'skipped.ts'];
  const { stage, write, check, git, read, staged } = repository();
  stage(Object.fromEntries(names.map((name) => [name, BAD])));
  git('update-index', '--assume-unchanged', 'assumed.ts', 'both.ts');
  git('update-index', '--skip-worktree', 'skipped.ts', 'both.ts');
  write({ 'skipped.ts': BAD + NOTE });
  expect(check(FIX).status).toBe(0);
  expect(git('ls-files', '-v')).toBe('h assumed.ts\ns both.ts\nH plain.ts\nS skipped.ts\n');
  expect(names.map(staged)).toEqual(names.map(() => GOOD));
  expect(read('skipped.ts')).toBe(GOOD + NOTE);
});
