import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { COMMAND, projectWith, reasonsIn } from '../../support/fixing.ts';
import { cleanEnvironment, project } from '../../support/project.ts';

const BAD = 'let a = 1;\nexport { a };\n';
const GOOD = 'const a = 1;\nexport { a };\n';
const FIX = ['--fix', '--no-cache'];

const twoFiles = (more = {}) => projectWith(['prefer-const'], { 'a.ts': BAD, 'b.ts': BAD, ...more });
const draftsIn = (folder) => fs.readdirSync(folder).filter((name) => name.endsWith('.tmp'));

/** Options for a run in which `fault` comes before the nth call of a function of `fs`. */
function withFault(name, nth, fault) {
  const script = `
    import fs from 'node:fs';
    const real = fs.${name};
    let calls = 0;
    fs.${name} = (...args) => {
      if (++calls === ${nth}) { ${fault} }
      return real(...args);
    };`;
  return { env: { NODE_OPTIONS: `--import=${pathToFileURL(project({ 'fault.mjs': script }).at('fault.mjs'))}` } };
}

test('keeps mode, owner and links, and does not touch a clean file', () => {
  const { root, at, check, read } = twoFiles({ 'clean.ts': GOOD, 'shared/target.txt': BAD });
  fs.chmodSync(at('a.ts'), 0o751);
  if (process.getuid?.() === 0) fs.chownSync(at('a.ts'), 1234, 5678);
  fs.symlinkSync('shared/target.txt', at('link.ts'));
  fs.symlinkSync('b.ts', at('twin.ts'));
  const [{ mode, uid, gid }, { ino, mtimeMs }] = [fs.statSync(at('a.ts')), fs.statSync(at('clean.ts'))];

  expect(check(FIX)).toMatchObject({ status: 0, stderr: 'tslint-ng: Fixed 3 files.\n' });
  expect(['a.ts', 'b.ts', 'shared/target.txt'].map(read)).toEqual([GOOD, GOOD, GOOD]);
  expect(fs.statSync(at('a.ts'))).toMatchObject({ mode, uid, gid });
  expect(fs.statSync(at('clean.ts'))).toMatchObject({ ino, mtimeMs });
  expect([fs.readlinkSync(at('link.ts')), fs.readlinkSync(at('twin.ts'))]).toEqual(['shared/target.txt', 'b.ts']);
  expect(draftsIn(root)).toEqual([]);
});

test('a read-only file is an error, and the others are fixed', () => {
  const { at, check, read } = twoFiles();
  fs.chmodSync(at('a.ts'), 0o444);
  const result = check(FIX);
  expect([result.status, read('a.ts'), read('b.ts')]).toEqual([2, BAD, GOOD]);
  expect(result.stderr).toContain('a.ts was not fixed: the file is read-only.');
  expect(reasonsIn(result)).toEqual(['The fix was withheld: the file is read-only.']);
});

test.each([1, 2])('a file that changes on disk while draft %i is written is not overwritten', (nth) => {
  const { root, check, read } = twoFiles();
  const { status, stderr, problems } = check(
    FIX,
    withFault('fsyncSync', nth, "fs.appendFileSync('a.ts', '// Saved.');"),
  );
  expect([status, read('a.ts'), read('b.ts'), draftsIn(root)]).toEqual([2, `${BAD}// Saved.`, GOOD, []]);
  expect(stderr).toContain('a.ts was not fixed: it changed on disk');
  expect(problems).toEqual(['a.ts:1 prefer-const']);
});

test('a write that runs out of room halfway leaves the file whole', () => {
  const large = `${BAD}// ${'x'.repeat(100_000)}\n`;
  const { root, read } = twoFiles({ 'a.ts': large });
  const script = `ulimit -f 16 && exec ${COMMAND} check --fix --no-cache`;
  const { status, stderr } = spawnSync('sh', ['-c', script], { cwd: root, env: cleanEnvironment(), encoding: 'utf8' });
  expect([status, read('a.ts'), read('b.ts'), draftsIn(root)]).toEqual([2, large, GOOD, []]);
  expect(stderr).toContain('a.ts was not fixed: file too large.');
});

test('a fix is not written without the one that it relies on', () => {
  const files = {
    'a.ts': "let kind = 'a';\nexport { kind };\n",
    'b.ts': "import { kind } from './a';\ndeclare function take(value: 'a'): void;\ntake(kind as 'a');\n",
  };
  const { check, read } = projectWith(['prefer-const', 'no-unnecessary-type-assertion'], { ...files, 'c.ts': BAD });
  const diskFull = withFault('fsyncSync', 1, "throw new Error('ENOSPC: no space left on device, fsync');");
  const { status, stderr } = check(FIX, diskFull);
  expect([status, read('a.ts'), read('b.ts'), read('c.ts')]).toEqual([2, files['a.ts'], files['b.ts'], GOOD]);
  expect(stderr).toContain('a.ts was not fixed: no space left on device.');
  expect(stderr).toMatch(/b\.ts was not fixed: without the files that could not be written, .* TS2345/);
});

test.each([
  ['fsyncSync', [BAD, BAD]],
  ['renameSync', [GOOD, BAD]],
])('a kill before the second %s leaves each file whole, and the next run clears up', (name, texts) => {
  const { root, check, read } = twoFiles();
  expect(check(FIX, withFault(name, 2, "process.kill(process.pid, 'SIGKILL');")).status).toBe(null);
  expect([read('a.ts'), read('b.ts')]).toEqual(texts);
  expect(draftsIn(root)).not.toEqual([]);
  expect([check(FIX).status, read('a.ts'), read('b.ts'), draftsIn(root)]).toEqual([0, GOOD, GOOD, []]);
});

test('Ctrl-C does not interrupt the writes', () => {
  const { root, check, read } = twoFiles();
  check(FIX, withFault('fsyncSync', 1, "process.kill(process.pid, 'SIGINT');"));
  expect([read('a.ts'), read('b.ts'), draftsIn(root)]).toEqual([GOOD, GOOD, []]);
});
