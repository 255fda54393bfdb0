import { relativePath } from '../../../src/base/files/paths.ts';
import { changedSince } from '../../../src/run/git/changes.ts';
import { projectWith, withGit } from '../../support/fixing.ts';
import { project, tsconfig } from '../../support/project.ts';

function withSubmodule(parentFiles, files) {
  const origin = withGit(project(files));
  origin.commitAll();
  const parent = withGit(projectWith(['prefer-const'], parentFiles));
  const add = (name) => parent.git('-c', 'protocol.file.allow=always', 'submodule', 'add', origin.root, name);
  add('vendor');
  parent.commitAll();
  return { ...parent, add };
}

test('--since takes in what changed inside submodules, even where git is told to overlook them', () => {
  const names = ['same.ts', 'committed.ts', 'edited.ts'];
  const { root, git, write, add } = withSubmodule({}, Object.fromEntries(names.map((name) => [name, ''])));
  const changed = () => changedSince('main', root).map((file) => relativePath(root, file));
  git('config', 'submodule.vendor.ignore', 'all');
  git('switch', '-c', 'work');
  expect(changed()).toEqual([]);
  write({ 'vendor/committed.ts': '1;', 'vendor/edited.ts': '1;', 'vendor/new.ts': '' });
  git('commit', '-m', 'Change one', 'committed.ts', { cwd: 'vendor' });
  expect(changed().sort()).toEqual(['vendor/committed.ts', 'vendor/edited.ts', 'vendor/new.ts']);
  add('second');
  expect(changed()).toEqual(expect.arrayContaining(names.map((name) => `second/${name}`)));
});

test.each([
  ['.', 'vendor'],
  ['vendor', '.'],
])('a fix in a submodule is verified against its parent (in %s)', (cwd, target) => {
  const library = "let kind = 'a';\nexport { kind };\nlet alone = 1;\nexport const twice = alone * 2;\n";
  const { check, read } = withSubmodule(
    {
      'tsconfig.json': tsconfig({}, { files: ['main.ts'] }),
      'main.ts': "import { kind } from './vendor/kind';\nexport const isOther = kind === 'b';\n",
    },
    { 'tsconfig.json': tsconfig(), 'kind.ts': library },
  );
  const { report } = check(['--fix', target], { cwd });
  expect(read('vendor/kind.ts')).toBe(library.replace('let alone', 'const alone'));
  expect(report[0].messages[0].fixWithheld).toContain('main.ts');
});
