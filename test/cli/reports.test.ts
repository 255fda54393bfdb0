import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Chalk } from 'chalk';
import { codeFrame } from '../../src/report/code-frame.ts';
import { LineIndex } from '../../src/base/text/lines.ts';
import { BIN, cleanEnvironment, project } from '../support/project.ts';

const FILES = {
  'tslint-ng.config.json': { rules: { 'no-shadow': 'error', 'prefer-const': 'warn' } },
  'a.ts': 'let total = 1;\n\nexport function add() {\n\tconst total = 2;\n}\n',
  'clean.ts': '',
  'warns.ts': 'let a = 1;\n',
};

test('each format, to standard output or to a file', () => {
  const { run, read, at } = project(FILES);
  const formats = ['--format', 'pretty', '--format', 'stylish:out/stylish.txt', '--format', 'json:out/report.json'];
  const { status, stdout, stderr } = run(['check', 'clean.ts', 'a.ts', ...formats]);
  expect({ status, stderr }).toEqual({ status: 1, stderr: '' });
  expect(stdout).toMatch(/^a\.ts:1:5 {2}warning {2}prefer-const {2}\(fixable\)\n/);
  expect(stdout).toMatch(
    /1 │ let total = 1;\n {4}│ {5}----- \w.*\n {4}┆\n.*\n {2}4 │ {3}const total = 2;\n {4}│ {9}\^{5}\n/,
  );
  expect(stdout).toContain('✖ 2 problems (1 error, 1 warning)\n  1 can be fixed with --fix.\n');
  expect(read('out/stylish.txt')).toContain(`${at('a.ts')}\n  1:5  warning  `);
  expect(read('out/stylish.txt')).toMatch(/^ {2}4:8 {2}error +\S.* {2}no-shadow$/m);
  const counts = { errorCount: 0, fatalErrorCount: 0, warningCount: 0, fixableErrorCount: 0, fixableWarningCount: 0 };
  expect(JSON.parse(read('out/report.json'))).toMatchObject([
    {
      filePath: at('a.ts'),
      messages: [
        { ruleId: 'prefer-const', severity: 1, fix: { text: expect.stringContaining('const') } },
        { ruleId: 'no-shadow', severity: 2, line: 4, column: 8, endLine: 4, endColumn: 13 },
      ],
      ...{ ...counts, errorCount: 1, warningCount: 1, fixableWarningCount: 1 },
    },
    { filePath: at('clean.ts'), messages: [], suppressedMessages: [], ...counts },
  ]);
});

test('warnings fail a run only past --max-warnings, also under --quiet', () => {
  const { check } = project(FILES);
  expect(check(['warns.ts'])).toMatchObject({ status: 0, problems: ['warns.ts:1 prefer-const'] });
  expect(check(['warns.ts', '--max-warnings', '1']).status).toBe(0);
  const stderr = expect.stringContaining('Too many warnings');
  expect(check(['warns.ts', '--max-warnings', '0', '--quiet'])).toMatchObject({ status: 1, problems: [], stderr });
});

test('a syntax error is a report with its place', () => {
  const { status, report } = project({ ...FILES, 'bad.ts': '\nlet a = ;' }).check(['bad.ts', 'warns.ts']);
  expect(status).toBe(1);
  expect(report).toMatchObject([
    { fatalErrorCount: 1, messages: [{ ruleId: null, fatal: true, line: 2, column: 9 }] },
    { warningCount: 1 },
  ]);
});

test('--output-file and --timing keep standard output empty', () => {
  const { run, read } = project(FILES);
  const stderr = expect.stringMatching(/^no-shadow +\d+ +0$/m);
  expect(run(['check', '-o', 'out.txt', '--timing'], { env: { FORCE_COLOR: '1' } })).toMatchObject({
    status: 1,
    stdout: '',
    stderr,
  });
  expect(read('out.txt')).toContain('a.ts:4:8  error  no-shadow');
  expect(run(['check', '-o', 'a.ts/out.txt'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('a.ts/out.txt'),
  });
});

test('--color outranks NO_COLOR, which outranks FORCE_COLOR', () => {
  const { run } = project(FILES);
  const isColoured = (args, env) => run(['check', ...args], { env }).stdout.includes('\x1b[');
  expect(isColoured([], { FORCE_COLOR: '1' })).toBe(true);
  expect(isColoured([], { FORCE_COLOR: '1', NO_COLOR: '1' })).toBe(false);
  expect(isColoured(['--color'], { NO_COLOR: '1' })).toBe(true);
});

test('a config can neither write into the report nor keep the command running', () => {
  const { check, write } = project({
    'tslint-ng.config.mjs':
      'console.log("loading"); setInterval(() => {}, 1000); export default { extends: "strict" };',
    'a.ts': '',
  });
  expect(check(['a.ts'])).toMatchObject({ status: 0, files: ['a.ts'], stderr: 'loading\n' });
  write({ 'tslint-ng.config.mjs': 'export default new Promise(() => {});' });
  expect(check(['a.ts'])).toMatchObject({ status: 2, stderr: expect.stringContaining('never settles') });
});

describe('a large report', () => {
  function start() {
    const { root } = project({ 'tslint-ng.config.json': { rules: { eqeqeq: 2 } }, 'a.ts': 'a == b;\n'.repeat(5000) });
    const child = spawn(process.execPath, [BIN, 'check', '-f', 'json'], { cwd: root, env: cleanEnvironment() });
    return { child, closed: once(child, 'close') };
  }

  test('arrives whole through a slow pipe', async () => {
    const { child, closed } = start();
    const chunks = [];
    for await (const chunk of child.stdout) await sleep(20, chunks.push(chunk));
    expect(JSON.parse(Buffer.concat(chunks).toString())[0].messages).toHaveLength(5000);
    expect(await closed).toEqual([1, null]);
  });

  test('keeps its exit code if the reader leaves early', async () => {
    const { child, closed } = start();
    child.stdout.once('data', () => child.stdout.destroy());
    expect(await child.stderr.toArray()).toEqual([]);
    expect(await closed).toEqual([1, null]);
  });
});

describe('code frames', () => {
  function frameOf(text, column, endColumn) {
    const marker = { line: 1, endLine: 1, column, endColumn, symbol: '^', paint: (each) => each };
    return codeFrame(new LineIndex(text), [marker], new Chalk({ level: 0 }));
  }

  test('marks line up under tabs and wide characters', () => {
    expect(frameOf('\t"漢😀" == b', 8, 10)[1]).toBe(`    │ ${' '.repeat(9)}^^`);
  });

  test('a minified line is cut to its mark', () => {
    const [code, marks] = frameOf(`${'a;'.repeat(500)}X${'a;'.repeat(500)}`, 1001, 1002);
    expect(code.length).toBeLessThan(160);
    expect(marks.indexOf('^')).toBe(code.indexOf('X'));
  });

  test('source cannot steer the terminal', () => {
    expect(frameOf('"\x1b[2J"', 1, 2)[0]).toBe('  1 │ "\uFFFD[2J"');
  });
});
