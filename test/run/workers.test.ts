import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { BIN, cleanEnvironment, project, tsconfig } from '../support/project.ts';

const FAULTS = fileURLToPath(new URL('faults.cjs', import.meta.url));
const FLOATS = 'Promise.resolve();\nexport {};\n';
const onPosix = test.skipIf(process.platform === 'win32');

function sabotaged(fault, more = {}) {
  const made = project({
    'tslint-ng.config.json': {
      rules: { 'no-floating-promises': 'error', 'no-unused-vars': ['error', { varsIgnorePattern: 'trigger' }] },
    },
    'tsconfig.json': tsconfig(),
    'a.ts': FLOATS,
    'bad.ts': "export {};\ndeclare function act(): `sabo${'tage'}`;\nconst saboteur = 1;\nact();\n",
    'c.ts': FLOATS,
    pids: '',
  });
  const env = {
    NODE_OPTIONS: `--require ${JSON.stringify(FAULTS)}`,
    FAULT: fault,
    CHECKER_PIDS: made.at('pids'),
    ...more,
  };
  const checkers = () => made.read('pids').split('\n').filter(Boolean).map(Number);
  return { ...made, env, checkers };
}

function isRunning(pid) {
  try {
    process.kill(pid, 0);
    // Where nothing reaps orphans, as in many containers, a dead process stays listed.
    return process.platform !== 'linux' || !fs.readFileSync(`/proc/${pid}/stat`, 'utf8').includes(') Z ');
  } catch {
    return false;
  }
}

async function expectAllGone(pids) {
  expect(pids.length).toBeGreaterThan(0);
  await expect.poll(() => pids.filter(isRunning), { timeout: 20_000 }).toEqual([]);
}

test('the report has the same bytes for any number of threads and checkers', () => {
  const files = Array.from({ length: 30 }, (_, index) => {
    const next = `import { run as next } from './${(index + 2) % 30}';\nimport absent from 'absent${index % 3}';\n`;
    const union = `'${'abc'[index % 3]}' | ${index % 5} | { a: ${index % 2} }`;
    const body = `export async function run(a: ${union}) { next(a); await a; return \`\${a}\` + absent; }\n`;
    return [`${index % 2 ? 'odd' : 'even'}/${index}.ts`, next + body + '// padding\n'.repeat((index * 7) % 11)];
  });
  const { run } = project({
    ...Object.fromEntries(files),
    'odd/tsconfig.json': tsconfig(),
    'even/tsconfig.json': tsconfig(),
    // Enough source for a second checker to join the project.
    'odd/large.ts': `export {};\n// ${'padding '.repeat(400_000)}`,
    'cores.cjs': "require('node:os').availableParallelism = () => 16;",
  });
  const env = { NODE_OPTIONS: '--require ./cores.cjs' };
  const [first, ...others] = ['1', '2', '5'].map((threads) =>
    run(['check', '--no-cache', '-f', 'json', '--threads', threads], { env }),
  );
  expect(first.status).toBe(1);
  expect(first.stdout).toContain('no-floating-promises');
  for (const other of others) expect(other).toEqual(first);
});

describe('a fault names the file and the rule, and the other files are reported', () => {
  const stalls = { TSLINT_NG_STALL_SECONDS: '5' };

  onPosix.each([
    ['throw', 'no-unused-vars', 'Sabotage.', {}],
    ['exit', 'no-unused-vars', 'Its worker thread stopped', {}],
    ['spin', 'no-unused-vars', 'It made no progress for 5 seconds.', stalls],
    ['kill', 'no-floating-promises', 'It was killed by SIGKILL.', {}],
    ['freeze', 'no-floating-promises', 'It gave no answer for 5 seconds.', stalls],
  ])('%s', async (fault, rule, cause, more) => {
    const { check, env, checkers } = sabotaged(fault, more);
    const { status, stderr, problems, report } = check([], { env });
    expect(stderr).toMatch(new RegExp(`bad\\.ts: The rule ${rule} could not check this file\\. .*${cause}`));
    expect(status).toBe(2);
    expect(report.map(({ fatalErrorCount }) => fatalErrorCount)).toEqual([0, 1, 0]);
    expect(problems).toEqual(expect.arrayContaining(['a.ts:1 no-floating-promises', 'c.ts:1 no-floating-promises']));
    await expectAllGone(checkers());
  });
});

test('no process is left after a run, and none starts unless a rule needs types', async () => {
  const { check, env, checkers } = sabotaged('none');
  expect(check(['--rule', 'no-floating-promises=off'], { env }).problems).toEqual(['bad.ts:3 no-unused-vars']);
  expect(checkers()).toEqual([]);
  expect(check([], { env }).problems).toHaveLength(3);
  await expectAllGone(checkers());
});

onPosix.each([
  ['SIGINT', [130, null]],
  ['SIGTERM', [143, null]],
  ['SIGKILL', [null, 'SIGKILL']],
])('%s ends a busy run, which shows its progress on a terminal, and leaves no process', async (signal, ending) => {
  const { root, env, checkers } = sabotaged('spin', { TERM: 'posing' });
  const child = spawn(process.execPath, [BIN, 'check'], { cwd: root, env: cleanEnvironment(env) });
  onTestFinished(() => child.kill('SIGKILL'));
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr += chunk));
  await expect.poll(() => stderr, { timeout: 60_000 }).toContain('Spinning.');
  await expect.poll(() => stderr, { timeout: 60_000 }).toMatch(/\[KLinting \d\/3 files…/);
  child.kill(signal);
  expect(await once(child, 'close')).toEqual(ending);
  if (signal !== 'SIGKILL') expect(stderr.endsWith('\r\x1b[K')).toBe(true);
  await expectAllGone(checkers());
});
