import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { readBaseline } from '../../../src/run/baseline/file.ts';
import { cleanEnvironment, project } from '../../support/project.ts';

const NAME = 'tslint-ng.baseline.json';
const CONFIG = { 'tslint-ng.config.json': { rules: { eqeqeq: 'error', 'prefer-const': 'warn' } } };

/** A project whose problems are recorded. */
function recorded(files, args = [], options = {}) {
  const made = project({ ...CONFIG, ...files });
  const first = made.run(['baseline', ...args], options);
  const listed = () =>
    Object.entries(JSON.parse(made.read(NAME)).files).flatMap(([file, rules]) =>
      Object.keys(rules).map((rule) => `${file} ${rule}`),
    );
  const git = (...words) => {
    const identity = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com'];
    return spawnSync('git', [...identity, ...words], { cwd: made.root, env: cleanEnvironment() }).status;
  };
  return { ...made, first, listed, git };
}

test('only new problems are reported, from any folder, and mended ones are pruned', () => {
  const { first, check, run, write, read, listed } = recorded({ 'src/a.ts': 'a == 1;\nlet b = 1;\n' }, [], {
    cwd: 'src',
  });
  expect(first).toMatchObject({ status: 0, stdout: expect.stringContaining('lists 2 problems (2 added, 0 removed)') });
  // Other versions and machines must arrive at the same digests.
  expect(JSON.parse(read(NAME))).toEqual({
    version: 1,
    files: { 'src/a.ts': { eqeqeq: { 'f082e184265e-0000-d4dc': 1 }, 'prefer-const': { '6ba6a71c1c21-b07b-0000': 1 } } },
  });
  expect(run(['check', '--max-warnings', '0'])).toMatchObject({
    status: 0,
    stdout: '✔ No problems in 1 file.\n  The baseline hides 2 known problems.\n',
    stderr: '',
  });

  write({
    'src/a.ts': '{\r\n  let b = 1;\r\n}\r\na === 1;\r\nc == 1;\r\n',
    [NAME]: read(NAME).replaceAll('\n', '\r\n'),
  });
  const { status, problems, report, stderr } = check([], { cwd: 'src' });
  expect({ status, problems }).toEqual({ status: 1, problems: ['src/a.ts:5 eqeqeq'] });
  expect(report[0].suppressedMessages).toMatchObject([{ line: 2, suppressions: [{ kind: 'baseline' }] }]);
  expect(stderr).toContain('lists 1 problem that no longer occurs');

  expect(run(['baseline', '--prune']).stdout).toContain('(0 added, 1 removed)');
  expect(listed()).toEqual(['src/a.ts prefer-const']);
  expect(read(NAME)).not.toMatch(/[^\r]\n/);
});

test('entries of files and rules that were not checked are kept', () => {
  const files = {
    'a/a.ts': 'a == 1;\ndebugger;',
    'a/gone.ts': 'g == 1;',
    'a/bad.ts': 'b == 1;',
    'b/b.ts': 'b == 1;',
    'b/gone.ts': 'h == 1;',
  };
  const { run, write, at, listed } = recorded(files, ['--rule', 'no-debugger']);
  write({ 'a/a.ts': '', 'a/bad.ts': 'let = (', 'b/b.ts': '' });
  for (const name of ['a/gone.ts', 'b/gone.ts']) fs.rmSync(at(name));
  expect(run(['baseline', 'a'])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('2 removed, 4 kept'),
    stderr: expect.stringContaining('bad.ts:1:8: Parsing error'),
  });
  expect(listed()).toEqual(['a/a.ts no-debugger', 'a/bad.ts eqeqeq', 'b/b.ts eqeqeq', 'b/gone.ts eqeqeq']);
});

test('entries follow a renamed file, but not a copy', () => {
  const { check, run, write, at, listed } = recorded({ 'old.ts': 'f();\na == 1;', 'b.ts': 'b == 1;' });
  fs.renameSync(at('old.ts'), at('new.ts'));
  write({ 'copy.ts': 'b == 1;', 'other.ts': 'g();\na == 1;' });
  expect(check().problems).toEqual(['copy.ts:1 eqeqeq', 'other.ts:2 eqeqeq']);
  run(['baseline', '--prune']);
  expect(listed()).toEqual(['b.ts eqeqeq', 'new.ts eqeqeq']);
});

test('--fix leaves known problems alone, unless the baseline is turned off', () => {
  const { check, write, read } = recorded({ 'a.ts': 'let a = b == 1;\n' });
  write({ 'a.ts': 'let c = 1;\nlet a = b == 1;\n' });
  expect(check(['--fix'])).toMatchObject({ status: 0, problems: [] });
  expect(read('a.ts')).toBe('const c = 1;\nlet a = b == 1;\n');
  expect(check(['--fix', '--no-baseline']).problems).toEqual(['a.ts:2 eqeqeq']);
  expect(read('a.ts')).toBe('const c = 1;\nconst a = b == 1;\n');
});

test("a package's own baseline counts from the root too", () => {
  const { check, read } = recorded({ 'p/package.json': {}, 'p/a.ts': 'a == 1;', 'b.ts': 'a == 1;' }, [], { cwd: 'p' });
  expect(Object.keys(JSON.parse(read(`p/${NAME}`)).files)).toEqual(['a.ts']);
  expect(check().problems).toEqual(['b.ts:1 eqeqeq']);
});

test("the compiler's errors are recorded and pruned only with --type-check", () => {
  const files = { 'a.ts': 'export const a: string = 1;', 'bad.ts': 'let a = ;\nlet b = ;' };
  const { check, run, write, listed } = recorded(files, ['--type-check']);
  expect(check(['--type-check']).problems).toEqual(['bad.ts:1 null', 'bad.ts:2 TS1109']);
  write({ 'a.ts': '' });
  run(['baseline']);
  expect(listed()).toEqual(['a.ts TS2322']);
  run(['baseline', '--type-check']);
  expect(listed()).toEqual([]);
});

test('branches merge, and --prune resolves what git cannot', () => {
  const files = {
    'a.ts': 'a == 1;\nb == 1;\n',
    'b.ts': 'c == 1;\n',
    'c.ts': 'd == 1;\n',
    'd.ts': 'e == 1;\n',
    'e.ts': 'f == 1;\nlet g = 1;\n',
    'z.ts': 'z == 1;\n',
  };
  const { git, run, write, check, listed } = recorded(files);
  git('init', '-b', 'base');
  git('add', '.');
  git('commit', '-m', 'Start');
  const branch = (name, changes) => {
    git('checkout', '-b', name, 'base');
    write(changes);
    run(['baseline']);
    git('add', '.');
    git('commit', '-m', name);
  };
  branch('one', { 'a.ts': 'a == 1;\n', 'c.ts': '', 'z.ts': '' });
  branch('two', { 'd.ts': '', 'new.ts': 'i == 1;\n' });
  branch('three', { 'b.ts': 'c == 1;\nh == 1;\n', 'e.ts': 'f == 1;\n', 'next.ts': 'j == 1;\n' });
  expect(git('merge', '--no-edit', 'one')).toBe(0);
  expect(check()).toMatchObject({ status: 0, stderr: '' });

  expect(git('-c', 'merge.conflictStyle=diff3', 'merge', '--no-edit', 'two')).toBe(1);
  expect(check()).toMatchObject({ status: 2, stderr: expect.stringContaining('has a merge conflict') });
  expect(run(['baseline', '--prune']).stdout).toContain('lists 6 problems');
  expect(listed()).toEqual(['a.ts eqeqeq', 'b.ts eqeqeq', 'e.ts eqeqeq', 'new.ts eqeqeq', 'next.ts eqeqeq']);
});

test('--staged goes by the staged baseline', () => {
  const { git, write, run, check } = recorded({ 'a.ts': 'a == 1;\n' });
  write({ 'a.ts': 'a == 1;\nb == 1;\n' });
  git('init');
  git('add', '.');
  run(['baseline']);
  expect(check(['--staged']).problems).toEqual(['a.ts:2 eqeqeq']);
});

test('a baseline that cannot be read stops the run, and is not overwritten', () => {
  const { run, read } = project({ ...CONFIG, 'a.ts': 'let a = 1;', [NAME]: '{"version":2}' });
  const stderr = expect.stringContaining(`${NAME} has version 2`);
  for (const args of [['check', '--fix'], ['baseline']]) expect(run(args)).toMatchObject({ status: 2, stderr });
  expect([read(NAME), read('a.ts')]).toEqual(['{"version":2}', 'let a = 1;']);
});

test.each([
  '',
  '[]',
  '{"files":{}}',
  '{"version":1,"files":{"a.ts":',
  '{"version":1,"files":{"a.ts":{"r":{"abc":1}}}}',
  '{"version":1,"files":{"a.ts":{"r":{"0123456789ab-0000-0000":-1}}}}',
])('%j is damaged', (text) => expect(() => readBaseline(NAME, Buffer.from(text))).toThrow('is damaged'));

test('there must be a baseline to prune', () => {
  const { first, at } = recorded({ 'a.ts': 'a == 1;' }, ['--prune']);
  expect(first).toMatchObject({ status: 2, stderr: expect.stringContaining('to prune') });
  expect(fs.existsSync(at(NAME))).toBe(false);
});
