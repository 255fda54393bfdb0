import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { COMMAND, projectWith, withGit } from '../../support/fixing.ts';

const BAD = 'let a = 1;\nexport { a };\n';
const GOOD = 'const a = 1;\nexport { a };\n';
const NOTE = '// Not staged.\n';
const LINT_STAGED = fileURLToPath(new URL('../../../node_modules/lint-staged/bin/lint-staged.js', import.meta.url));

function repository(script, files = {}) {
  const made = withGit(projectWith(['prefer-const', 'no-debugger'], { 'a.ts': '', 'b.ts': '', ...files }));
  made.commitAll();
  made.hook(script);
  return { ...made, committed: (name) => made.git('show', `HEAD:${name}`) };
}

describe('a plain hook', () => {
  const HOOK = `exec ${COMMAND} check --staged --fix`;

  test('commits the fix, and no unstaged line', () => {
    const { stage, write, git, read, committed } = repository(HOOK);
    stage({ 'a.ts': BAD });
    write({ 'a.ts': BAD + NOTE });
    git('commit', '-m', 'Change');
    expect([committed('a.ts'), read('a.ts'), git('status', '--short')]).toEqual([GOOD, GOOD + NOTE, ' M a.ts\n']);
  });

  test('stops a commit with a problem that has no fix', () => {
    const { stage, tryGit, committed } = repository(HOOK);
    stage({ 'a.ts': 'debugger;\n' });
    const { status, stderr } = tryGit(['commit', '-m', 'Change']);
    expect([status, committed('a.ts')]).toEqual([1, '']);
    expect(stderr.toString()).toContain('no-debugger');
  });

  test('under git commit -a', () => {
    const { write, git, committed } = repository(HOOK);
    write({ 'a.ts': BAD });
    git('commit', '-am', 'Change');
    expect([committed('a.ts'), git('status', '--short')]).toEqual([GOOD, '']);
  });

  test('under git commit <paths>, which leaves other staged files out', () => {
    const { stage, write, git, staged, committed } = repository(HOOK);
    stage({ 'b.ts': BAD });
    write({ 'a.ts': BAD });
    git('commit', '-m', 'Change', 'a.ts');
    expect([committed('a.ts'), staged('b.ts'), git('status', '--short')]).toEqual([GOOD, BAD, 'M  b.ts\n']);
  });

  test.each([
    ['the main work tree', '.'],
    ['a linked one', 'linked'],
  ])('that changes folder, in %s', (_, cwd) => {
    const { write, git, read } = repository(`cd app && ${HOOK}`, { 'app/c.ts': '', '.gitignore': 'linked' });
    git('worktree', 'add', 'linked');
    write({ [`${cwd}/app/c.ts`]: BAD });
    git('add', '.', { cwd });
    git('commit', '-m', 'Change', { cwd });
    expect([git('show', 'HEAD:app/c.ts', { cwd }), read(`${cwd}/app/c.ts`)]).toEqual([GOOD, GOOD]);
    expect(git('status', '--short', { cwd })).toBe('');
  });
});

test('lint-staged commits the fix and keeps unstaged lines, or stops the commit', () => {
  const { stage, write, git, tryGit, read, committed } = repository(`exec "${process.execPath}" "${LINT_STAGED}"`, {
    '.lintstagedrc.json': { '*': `${COMMAND} check --fix` },
  });
  const gap = '\n'.repeat(5);
  stage({ 'a.ts': BAD + gap, 'app/(shop)/[sku]/page.tsx': BAD, 'notes.md': BAD });
  write({ 'a.ts': BAD + gap + NOTE });
  git('commit', '-m', 'Change');
  expect(['a.ts', 'app/(shop)/[sku]/page.tsx', 'notes.md'].map(committed)).toEqual([GOOD + gap, GOOD, BAD]);
  expect(read('a.ts')).toBe(GOOD + gap + NOTE);

  stage({ 'b.ts': 'debugger;\n' });
  expect([tryGit(['commit', '-m', 'Change']).status, committed('b.ts')]).toEqual([1, '']);
});

test('a hook may pass files that are ignored, no source code, or deleted', () => {
  const { at, check, git } = repository('', {
    'tslint-ng.config.json': { rules: { 'prefer-const': 'error' }, ignores: ['generated'] },
    '.gitignore': 'out.ts',
    'out.ts': BAD,
    'generated/a.ts': BAD,
    'notes.md': BAD,
    'app/(shop)/[sku]/page.tsx': GOOD,
    'app/(shop)/s/page.tsx': BAD,
  });
  git('rm', 'a.ts');
  fs.rmSync(at('b.ts'));
  const passed = ['out.ts', 'generated/a.ts', 'notes.md', 'a.ts', at('b.ts'), 'app/(shop)/[sku]/page.tsx'];
  expect(check(['--fix', ...passed])).toMatchObject({ status: 0, stderr: '', files: ['app/(shop)/[sku]/page.tsx'] });
});
