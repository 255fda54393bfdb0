import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { relativePath } from '../../src/base/files/paths.ts';
import { planRun } from '../../src/run/plan/plan.ts';
import { cleanEnvironment, project } from '../support/project.ts';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

function finder(files) {
  const made = project(files);
  async function find(paths, cwd = '.') {
    const { jobs } = await planRun({ cwd: made.at(cwd), paths });
    return jobs.flatMap((job) => job.files.map((file) => relativePath(made.root, file.path))).sort();
  }
  return { ...made, find };
}

test('a folder gives each source file once', async () => {
  const sources = [
    '.hidden/a.ts',
    'a.cjs',
    'a.cts',
    'a.d.ts',
    'a.js',
    'a.jsx',
    'a.mjs',
    'a.mts',
    'a.ts',
    'a.tsx',
    'b.js/c.ts',
  ];
  const { find, at } = finder(empty(...sources, 'a.json', 'node_modules/a.ts', 'deep/node_modules/a.ts', '.git/a.js'));
  fs.symlinkSync(at('.'), at('b.js/loop'), 'junction');
  expect(await find(['.', 'a.ts', './b.js/'])).toEqual(sources);
});

test('each .gitignore up to the top of the repository counts', async () => {
  const { find } = finder({
    '.gitignore': '*.ts\nrepo/',
    'repo/.gitignore': '\uFEFFdist/\r\n/top.ts\r\n*.gen.ts\r\n',
    'repo/src/.gitignore': '!keep.gen.ts',
    ...empty('repo/.git/HEAD', 'repo/top.ts', 'repo/dist/a.ts', 'repo/src/dist/a.ts', 'other/a.txt'),
    ...empty('repo/src/top.ts', 'repo/src/a.gen.ts', 'repo/src/keep.gen.ts'),
  });
  const kept = ['repo/src/keep.gen.ts', 'repo/src/top.ts'];
  expect(await find(['.'], 'repo')).toEqual(kept);
  expect(await find(['.'], 'repo/src')).toEqual(kept);
  expect(await find(['../repo'], 'other')).toEqual(kept);
  expect(await find(['.'], 'repo/dist')).toEqual(['repo/dist/a.ts']);
  expect(await find(['.'])).toEqual([]);
});

test('an ignored folder is not searched for configs', async () => {
  const { find } = finder({
    'tslint-ng.config.json': { ignores: ['fixtures', 'generated/**', '!generated/keep.ts'] },
    'fixtures/broken/tslint-ng.config.json': '{',
    ...empty('a.ts', 'fixtures/broken/a.ts', 'generated/a.ts', 'generated/keep.ts'),
  });
  expect(await find(['.'])).toEqual(['a.ts', 'generated/keep.ts']);
});

describe('globs', () => {
  const files = empty(
    'app/(shop)/[sku]/page.tsx',
    'app/(shop)/s/page.tsx',
    'app/shop/s/page.tsx',
    'lib/a.js',
    'lib/chart.js/b.ts',
  );

  test.each([
    ['app/(shop)/[sku]/page.tsx', ['app/(shop)/[sku]/page.tsx']],
    ['app/(shop)/[sku]/*.tsx', ['app/(shop)/[sku]/page.tsx']],
    ['**/(shop)/s/*', ['app/(shop)/s/page.tsx']],
    ['**/*.js', ['lib/a.js']],
    ['./lib/**/*.{js,ts}', ['lib/a.js', 'lib/chart.js/b.ts']],
    ['*/shop', ['app/shop/s/page.tsx']],
  ])('%s', async (glob, expected) => {
    const { find, at } = finder(files);
    expect(await find([glob])).toEqual(expected);
    expect(await find([at(glob)], 'lib')).toEqual(expected);
  });

  test.each([
    ['absent.ts', 'The path absent.ts does not exist.'],
    ['app/(shop)/[sku]/absent.tsx', 'does not exist.'],
    ['lib/*.tsx', 'as a glob it matches no file.'],
    ['', 'One of the paths is empty.'],
  ])('"%s" is refused', (glob, expected) => expect(finder(files).find([glob])).rejects.toThrow(expected));
});

test('a hook may pass any file, but a folder or a glob with nothing to lint gets a notice', () => {
  const { check, run } = project({
    '.gitignore': 'dist',
    'tslint-ng.config.json': { ignores: ['generated.ts'] },
    ...empty('dist/a.js', 'generated.ts', 'docs/a.md', 'node_modules/a/index.js'),
  });
  const quiet = check(['dist/a.js', 'generated.ts', 'docs/a.md', 'node_modules/a/index.js']);
  expect(quiet).toMatchObject({ status: 0, stdout: '[]\n', stderr: '' });
  expect(run(['check', 'dist', 'docs', '**/*.md'])).toMatchObject({
    status: 0,
    stdout: 'No files to lint.\n',
    stderr: expect.stringMatching(/dist is ignored.*\n.*docs holds no TypeScript.*\n.*md matches no TypeScript/),
  });
});

test('a path that git knows as deleted is skipped, and any other missing one is an error', async () => {
  const { find, root, at } = finder(empty('a.ts', 'gone/b.ts'));
  for (const args of [['init'], ['add', '.']])
    execFileSync('git', args, { cwd: root, env: cleanEnvironment(), stdio: 'ignore' });
  fs.rmSync(at('gone'), { recursive: true });
  expect(await find(['a.ts', 'gone/b.ts', 'gone'])).toEqual(['a.ts']);
  await expect(find(['a.ts', 'gone/c.ts'])).rejects.toThrow('The path gone/c.ts does not exist.');
});

test('each encoding gives the same reports, and a video named .ts is skipped with a notice', () => {
  const text = '// café\r\n/* é */ Promise.resolve();\r\n';
  const packet = Buffer.concat([Buffer.of(0x47), Buffer.alloc(187, 1)]);
  const { check } = project({
    'utf8.ts': text,
    'bom.ts': `\uFEFF${text}`,
    'utf16.ts': Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'windows.ts': Buffer.from(text, 'latin1'),
    'clip.ts': Buffer.concat([packet, packet, packet]),
  });
  const { report, files, stderr } = check();
  expect(files).toEqual(['bom.ts', 'utf16.ts', 'utf8.ts', 'windows.ts']);
  expect(report[0].messages).toMatchObject([{ ruleId: 'no-floating-promises', line: 2, column: 9 }]);
  for (const { messages } of report) expect(messages).toEqual(report[0].messages);
  expect(stderr).toContain('clip.ts was skipped');
});
