// Which files are linted, against what git itself lists.
import fs from 'node:fs';
import fc from 'fast-check';
import { relativePath } from '../../../src/base/files/paths.ts';
import { planRun } from '../../../src/run/plan/plan.ts';
import { withGit } from '../../support/fixing.ts';
import { project } from '../../support/project.ts';

const empty = (...names) => Object.fromEntries(names.map((name) => [name, '']));

beforeEach(() => {
  vi.stubEnv('GIT_CONFIG_GLOBAL', '/dev/null');
  vi.stubEnv('GIT_CONFIG_NOSYSTEM', '1');
  return () => vi.unstubAllEnvs();
});

function repository(files) {
  const folder = withGit(project(files));
  async function plan(selection = {}) {
    const { jobs, notices } = await planRun({ cwd: folder.root, paths: ['.'], ...selection });
    const linted = jobs.flatMap((job) => job.files.map((file) => relativePath(folder.root, file.path)));
    return { linted: linted.sort(), notices };
  }
  function listedByGit(cwd = '.') {
    const names = folder.git('ls-files', '-zco', '--exclude-standard', { cwd }).split('\0');
    return names.filter((name) => name.endsWith('.ts')).sort();
  }
  return { ...folder, plan, listedByGit };
}

test('generated ignore files leave the files that git lists', async () => {
  const folders = [
    '',
    'out/',
    'Out2/',
    'src/',
    'src/out/',
    'src/out/deep/',
    'src/a b/',
    'src/[id]/',
    'src/é/',
    'x.ts/',
  ];
  const names = ['a.ts', 'B.ts', 'a.gen.ts', 'é.ts', '#c.ts', '!d.ts'];
  const tree = folders.flatMap((folder) => names.map((name) => folder + name));
  const { write, git, plan, listedByGit, at } = repository(empty(...tree));
  git('add', 'src/out/a.ts', 'out/a.gen.ts', 'B.ts');
  git('config', 'core.excludesFile', at('.git/mine'));

  const segment = fc.constantFrom(
    ...[
      '*',
      '**',
      '***',
      'out',
      'out',
      'OUT',
      'out*',
      'src',
      'src',
      'deep',
      'a b',
      'a\\ b',
      '[id]',
      '\\[id\\]',
      'é',
      '.',
    ],
    ...[
      '*.ts',
      '*.gen.ts',
      'a.ts',
      'b.ts',
      'x.ts',
      '?.ts',
      '??.ts',
      '[!a].ts',
      '[a-c].ts',
      '[[:upper:]]*',
      'a**',
      '**.ts',
    ],
    ...['\\#c.ts', '#c.ts', '\\!d.ts', '{a,B}.ts', '[a', 'É.ts'],
  );
  const line = fc
    .tuple(
      fc.constantFrom('', '', '!', '!', '/', '!/'),
      fc.oneof(
        segment,
        fc.array(segment, { minLength: 1, maxLength: 3 }).map((parts) => parts.join('/')),
      ),
      fc.constantFrom('', '', '', '/', '/', ' ', '\r', '\t'),
    )
    .map((parts) => parts.join(''));
  const text = fc.array(line, { maxLength: 4 }).map((lines) => lines.join('\n'));
  const places = ['.gitignore', 'src/.gitignore', 'src/out/.gitignore', '.git/info/exclude', '.git/mine'];
  const ignoreFiles = fc.record(Object.fromEntries(places.map((place) => [place, text])));

  for (const ignoresCase of ['false', 'true']) {
    git('config', 'core.ignorecase', ignoresCase);
    const agrees = fc.asyncProperty(ignoreFiles, async (files) => {
      write(files);
      const config = { lintTracked: true };
      const expected = listedByGit();
      expect((await plan({ config })).linted).toEqual(expected);
      expect((await plan({ config, only: tree.map(at) })).linted).toEqual(expected);
    });
    await fc.assert(agrees, { seed: 16, numRuns: 40 });
  }
});

test('a folder that is taken back below still answers to the other patterns above', async () => {
  const { plan } = repository({
    '.gitignore': 'out/\n*.gen.ts\n',
    'app/.gitignore': '!out/\n',
    ...empty('out/a.ts', 'app/out/a.ts', 'app/out/a.gen.ts', 'app/out/more/b.gen.ts'),
  });
  expect((await plan()).linted).toEqual(['app/out/a.ts']);
});

test("the user's own ignore file counts, by default and under a name that starts with ~", async () => {
  const home = project({ '.config/git/ignore': 'a.ts', other: 'b.ts' });
  vi.stubEnv('HOME', home.root);
  vi.stubEnv('XDG_CONFIG_HOME', '');
  const { plan, git } = repository(empty('a.ts', 'b.ts'));
  expect((await plan()).linted).toEqual(['b.ts']);
  git('config', 'core.excludesFile', '~/other');
  expect((await plan()).linted).toEqual(['a.ts']);
});

test('a linked worktree shares the excludes of its repository', async () => {
  const { plan, git, commitAll, write, at } = repository(empty('a.ts'));
  commitAll();
  git('worktree', 'add', 'linked');
  write({ '.git/info/exclude': 'scratch.ts', 'linked/scratch.ts': '' });
  expect((await plan({ cwd: at('linked') })).linted).toEqual(['linked/a.ts']);
});

test('an ignore file that git does not read has no effect: a link, or one in UTF-16', async () => {
  const { plan, listedByGit, at } = repository({
    patterns: 'a.ts',
    'wide/.gitignore': Buffer.from('\uFEFFa.ts\r\n', 'utf16le'),
    ...empty('a.ts', 'wide/a.ts'),
  });
  fs.symlinkSync('patterns', at('.gitignore'));
  expect((await plan()).linted).toEqual(listedByGit());
});

describe('a tracked file that a pattern matches', () => {
  function tracked(more = {}) {
    const folder = repository({
      '.gitignore': 'lib\n*.gen.ts\nnode_modules\n',
      ...empty('a.ts', 'lib/untracked.ts', 'node_modules/pkg/a.ts'),
      'lib/kept.ts': 'debugger;\n',
      'b.gen.ts': '',
      ...more,
    });
    folder.git('add', '--force', 'lib/kept.ts', 'b.gen.ts', 'node_modules');
    return folder;
  }

  test('is named in a notice, however it is asked for', async () => {
    const { plan, at } = tracked({ 'lib/tslint-ng.config.json': '{ broken' });
    expect(await plan()).toEqual({
      linted: ['a.ts'],
      notices: [expect.stringMatching(/tracked by git: \S*b\.gen\.ts and \S*kept\.ts\. Set "lintTracked"/)],
    });
    for (const selection of [{ paths: ['lib'] }, { paths: ['lib/kept.ts'] }, { only: [at('lib/kept.ts')] }]) {
      expect((await plan(selection)).notices).toContainEqual(expect.stringContaining('kept.ts'));
    }
  });

  test('needs no notice once the config ignores it or asks for it', async () => {
    const { plan } = tracked();
    const rules = { 'no-debugger': 'error' };
    expect(await plan({ config: { rules, ignores: ['lib', 'b.*'] } })).toEqual({ linted: ['a.ts'], notices: [] });
    expect(await plan({ config: { rules, lintTracked: true, ignores: ['b.*'] } })).toEqual({
      linted: ['a.ts', 'lib/kept.ts'],
      notices: [],
    });
  });

  test('is linted after `migrate`, also under --staged', () => {
    const eslintrc = { root: true, rules: { 'no-debugger': 'error' } };
    const { run, check } = tracked({ '.eslintrc.json': eslintrc });
    expect(run(['migrate']).status).toBe(0);
    expect(check(['--staged']).problems).toEqual(['lib/kept.ts:1 no-debugger']);
  });
});
