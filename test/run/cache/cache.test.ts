import { execFile, execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { BIN, cleanEnvironment, project, tsconfig } from '../../support/project.ts';
import { checkAgainstCold, PROBE } from './runs.ts';

const FLOATING = 'no-floating-promises';
const CACHE = '.tslint-ng-cache';
const SYNC = 'export       function flush() {}';
const ASYNC = 'export async function flush() {}';
const SAME_TYPE = SYNC.replace('{}', '{ flush.name; }');

/** `--timing` lists the rules that ran, so a rule that one file alone has shows whether that file was linted. */
const MARKERS = { 'flush.ts': 'no-debugger', 'caller.ts': 'no-with', 'other.ts': 'no-octal', 'new.ts': 'no-caller' };

const FILES = {
  'package.json': {},
  'tsconfig.json': tsconfig({ lib: ['es2015'] }),
  'tslint-ng.config.json': {
    rules: { [FLOATING]: 'error', [PROBE]: 'error' },
    overrides: Object.entries(MARKERS).map(([file, rule]) => ({ files: [file], rules: { [rule]: 'error' } })),
  },
  'flush.ts': SYNC,
  'caller.ts': 'import { flush } from "./flush";\nflush();',
  'other.ts': 'export const other = 1;',
};
const ALL = ['flush.ts', 'caller.ts', 'other.ts'];
const FLOATS = [`caller.ts:2 ${FLOATING}`];

function warm(files = {}) {
  const tree = project({ ...FILES, ...files });
  expect(tree.check().status).toBeLessThan(2);
  return tree;
}

function run(tree, args = [], options = {}) {
  const { stderr, problems } = tree.check(['--timing', '--cache', ...args], options);
  return { linted: Object.keys(MARKERS).filter((file) => stderr.includes(`\n${MARKERS[file]} `)), problems };
}

/** Options for a run in which starting a process or a thread fails. */
function withoutHelpers(tree) {
  tree.write({
    '.refuse.mjs': `
      import processes from 'node:child_process';
      import threads from 'node:worker_threads';
      import { syncBuiltinESMExports } from 'node:module';
      processes.spawn = threads.Worker = function () { throw new Error('Refused.'); };
      syncBuiltinESMExports();`,
  });
  return { env: { NODE_OPTIONS: `--import=${pathToFileURL(tree.at('.refuse.mjs'))}` } };
}

describe('a caller is reported when `flush` becomes async', () => {
  const declared = (type) => `declare function flush(): ${type};`;

  test('in another file, even with the same size and time', () => {
    const tree = project(FILES);
    const backdate = () => fs.utimesSync(tree.at('flush.ts'), 1e9, 1e9);
    backdate();
    expect(tree.check().problems).toEqual([]);
    tree.write({ 'flush.ts': ASYNC });
    backdate();
    expect(run(tree)).toEqual({ linted: ['flush.ts', 'caller.ts'], problems: FLOATS });
  });

  test('in an ambient declaration', () => {
    const tree = warm({ 'caller.ts': '\nflush();', 'ambient.d.ts': declared('void') });
    tree.write({ 'ambient.d.ts': declared('Promise<void>') });
    expect(tree.check().problems).toEqual(FLOATS);
  });

  test('in a dependency, or by a link that leads elsewhere', () => {
    const tree = project({
      ...FILES,
      'caller.ts': 'import { flush } from "dep";\nflush();',
      'node_modules/.store/1/index.d.ts': `export ${declared('void')}`,
      'node_modules/.store/2/index.d.ts': `export ${declared('void')}`,
    });
    const link = (version) =>
      fs.symlinkSync(tree.at(`node_modules/.store/${version}`), tree.at('node_modules/dep'), 'junction');
    link(1);
    expect(tree.check().problems).toEqual([]);
    tree.write({ 'node_modules/.store/1/index.d.ts': `export ${declared('Promise<void>')}` });
    expect(tree.check().problems).toEqual(FLOATS);
    fs.unlinkSync(tree.at('node_modules/dep'));
    link(2);
    expect(tree.check().problems).toEqual([]);
  });
});

describe('a second run', () => {
  test('starts no checker and no worker if nothing changed, and gives the same notices', () => {
    const broken = { 'tsconfig.json': tsconfig({ types: ['absent'] }), 'other.ts': 'import { a } from "missing";' };
    const tree = project({ ...FILES, ...broken, 'flush.ts': ASYNC });
    const options = withoutHelpers(tree);
    const first = tree.check();
    expect(first.stderr).toMatch(/absent[^]*missing/);
    expect(tree.check([], options)).toEqual(first);
    expect(tree.check(['--no-cache'], options).status).toBe(2);
  });

  test('lints only what an edit can reach', () => {
    const tree = warm();
    const lintedAfter = (files) => (tree.write(files), run(tree).linted);
    expect(lintedAfter({ 'flush.ts': SAME_TYPE })).toEqual(['flush.ts']);
    expect(lintedAfter({ 'caller.ts': `import "./other";${FILES['caller.ts']}` })).toEqual(['caller.ts']);
    expect(lintedAfter({ 'new.ts': 'export * from "./flush";' })).toEqual(['new.ts']);
    fs.rmSync(tree.at('flush.ts'));
    expect(run(tree).linted).toEqual(['caller.ts', 'new.ts']);
    expect(run(tree).linted).toEqual([]);
  });

  test('lints only what an edit in a referenced project can reach', () => {
    const options = { lib: ['es2015'], composite: true };
    const tree = warm({
      'tsconfig.json': tsconfig(options, { include: ['*.ts'], references: [{ path: 'lib' }] }),
      'lib/tsconfig.json': tsconfig({ ...options, outDir: 'dist' }),
      'lib/index.ts': SYNC,
      'flush.ts': 'export * from "./lib/index";',
      'other.ts': 'import old = require("old");',
      'node_modules/old/index.d.ts': 'declare const old: 1; export = old;',
    });
    tree.write({ 'lib/index.ts': SAME_TYPE });
    expect(run(tree).linted).toEqual([]);
    tree.write({ 'lib/index.ts': ASYNC });
    expect(run(tree)).toEqual({ linted: ['flush.ts', 'caller.ts'], problems: FLOATS });
  });

  test('sees an unsaved file in a new folder, and through a link, as a cold run does', () => {
    const tree = project({ ...FILES, 'lib/index.ts': 'export const self = "saved";' });
    fs.symlinkSync(tree.at('lib'), tree.at('link'), 'junction');
    const input = (from) => `export const self = "unsaved"; import { self as seen } from "${from}"; -seen;`;
    const unsaved = (name, from) => checkAgainstCold(tree, ['--stdin-filename', name], { input: input(from) }).stdout;
    expect(unsaved('fresh/index.ts', '../fresh')).toContain('unsaved');
    expect(unsaved('lib/index.ts', '../link')).toContain('saved');
  });

  test('follows the order of files, which sorts a union', () => {
    const tree = warm({
      'a.ts': 'export {};',
      'both.ts': 'import { x } from "./x"; import { y } from "./y"; -[x, y];',
      'x.ts': 'export declare const x: { x: 1 };',
      'y.ts': 'export declare const y: { y: 1 };',
    });
    tree.write({ 'a.ts': 'import "./y";' });
    expect(checkAgainstCold(tree).stdout).toContain('{ y: 1; } | { x: 1; }');
  });

  test('follows a linked package that becomes part of the project', () => {
    const allowForKnownSafeCalls = [{ from: 'package', package: 'linked', name: 'flush' }];
    const tree = project({
      ...FILES,
      'tsconfig.json': tsconfig({}, { include: ['*.ts'] }),
      'tslint-ng.config.json': { rules: { [FLOATING]: ['error', { allowForKnownSafeCalls }] }, ignores: ['linked'] },
      'caller.ts': 'import { flush } from "linked";\nflush();',
      'linked/package.json': { name: 'linked' },
      'linked/index.ts': ASYNC,
      'node_modules/.keep': '',
    });
    fs.symlinkSync(tree.at('linked'), tree.at('node_modules/linked'), 'junction');
    expect(tree.check().problems).toEqual([]);
    tree.write({ 'other.ts': 'import "./linked/index";' });
    expect(checkAgainstCold(tree).problems).toEqual(FLOATS);
  });

  test('sees unlinted files of any encoding as a cold run does', () => {
    const text = 'export const word = "café";';
    const encoded = {
      'latin.ts': Buffer.from(text, 'latin1'),
      'wide.ts': Buffer.from(`\uFEFF${text}`, 'utf16le'),
      'bare-wide.ts': Buffer.from('export const word = "cafe";', 'utf16le'),
      'marked.ts': `\uFEFF${text}`,
    };
    const probes = Object.keys(encoded).map((name, i) => `import { word as w${i} } from "./${name}"; -w${i};`);
    const tree = project({ ...FILES, ...encoded, 'caller.ts': probes.join('\n') });
    for (const args of [['caller.ts'], [], ['caller.ts']]) expect(checkAgainstCold(tree, args).status).toBe(1);
  });

  test('lints again what failed', () => {
    const tree = project({ ...FILES, 'flush.ts': ASYNC });
    expect(tree.check([], withoutHelpers(tree)).status).toBe(2);
    expect(run(tree)).toEqual({ linted: ALL, problems: FLOATS });
  });
});

describe('a run in between', () => {
  test('on the edited file is cached too, and costs the full run nothing', () => {
    const tree = warm();
    tree.write({ 'flush.ts': ASYNC });
    expect(run(tree, ['flush.ts']).linted).toEqual(['flush.ts']);
    expect(run(tree, ['flush.ts']).linted).toEqual([]);
    expect(run(tree)).toEqual({ linted: ['flush.ts', 'caller.ts'], problems: FLOATS });
  });

  test('on other files does not hide an edit', () => {
    const tree = warm();
    tree.write({ 'flush.ts': ASYNC });
    expect(run(tree, ['other.ts']).linted).toEqual([]);
    expect(run(tree)).toEqual({ linted: ['flush.ts', 'caller.ts'], problems: FLOATS });
  });

  test('with other rules or on standard input leaves the results in place', () => {
    const tree = warm();
    expect(tree.check(['--rule', 'no-empty-function']).problems).toEqual(['flush.ts:1 no-empty-function']);
    expect(tree.check(['--stdin-filename', 'other.ts'], { input: '-"";' }).problems).toEqual([`other.ts:1 ${PROBE}`]);
    expect(run(tree)).toEqual({ linted: [], problems: [] });
  });

  test('with --fix leaves no result of the unfixed files', () => {
    const tree = warm({ 'flush.ts': 'export function flush() { return Promise.resolve()!; }' });
    const rule = ['--rule', 'no-unnecessary-type-assertion'];
    expect(tree.check(rule).problems).toHaveLength(2);
    expect(tree.check([...rule, '--fix']).problems).toEqual(FLOATS);
    expect(tree.check(rule).problems).toEqual(FLOATS);
  });

  test('with --staged is kept apart from the work tree, and git sees no cache', () => {
    const tree = project({ ...FILES, 'flush.ts': ASYNC });
    const git = (...args) => execFileSync('git', args, { cwd: tree.root, env: cleanEnvironment(), encoding: 'utf8' });
    git('init', '--quiet');
    git('add', '.');
    tree.write({ 'flush.ts': SYNC });
    const status = git('status', '--porcelain');
    expect(tree.check().problems).toEqual([]);
    expect(tree.check(['--staged']).problems).toEqual(FLOATS);
    expect(tree.check().problems).toEqual([]);
    expect(tree.check(['--cache-location', 'elsewhere']).status).toBe(0);
    expect(fs.readdirSync(tree.root)).toEqual(expect.arrayContaining([CACHE, 'elsewhere']));
    expect(git('status', '--porcelain')).toBe(status);
  });
});

describe('a cache that is restored into another folder', () => {
  function moved(files, from, to, around = {}) {
    const inside = Object.entries({ ...FILES, ...files }).map(([name, text]) => [`${from}/${name}`, text]);
    const tree = project({ ...around, ...Object.fromEntries(inside) });
    expect(tree.check([], { cwd: from }).status).toBeLessThan(2);
    fs.cpSync(tree.at(from), tree.at(to), { recursive: true });
    return tree;
  }

  test.each([
    ['a', 'b/c/d'],
    ['b/c/d', 'a'],
  ])('serves from %s in %s', (from, to) => {
    const tree = moved({ 'flush.ts': ASYNC, 'other.ts': 'import { a } from "missing";' }, from, to);
    expect(run(tree, [], { cwd: to })).toEqual({ linted: [], problems: [`${to}/${FLOATS[0]}`] });
    tree.write({ [`${to}/flush.ts`]: SYNC });
    expect(run(tree, [], { cwd: to })).toEqual({ linted: ['flush.ts', 'caller.ts'], problems: [] });
  });

  test('sees a dependency far above the new place', () => {
    const to = `b/${'deep/'.repeat(12)}c`;
    const dependency = { 'b/node_modules/dep/index.d.ts': 'export declare function flush(): Promise<void>;' };
    const tree = moved({ 'caller.ts': 'import { flush } from "dep";\nflush();' }, 'a', to, dependency);
    expect(tree.check([], { cwd: to }).problems).toEqual([`${to}/${FLOATS[0]}`]);
  });

  test.each([
    ['message', { 'other.ts': 'import * as all from "./flush"; -all;' }],
    ['notice', { 'tsconfig.json': tsconfig({}, { files: ['gone.ts'], include: ['*.ts'] }) }],
  ])('repeats no %s with the old path', (_, files) => {
    checkAgainstCold(moved(files, 'a', 'b'), [], { cwd: 'b' });
  });
});

describe('the cache folder', () => {
  test('may hold damaged files', () => {
    const tree = warm();
    const damage = (ending, change) => {
      const name = fs.readdirSync(tree.at(CACHE)).find((each) => each.endsWith(ending));
      tree.write({ [`${CACHE}/${name}`]: change(tree.read(`${CACHE}/${name}`)) });
    };
    damage('.sources0', (text) => text.slice(0, 60));
    tree.write({ 'flush.ts': ASYNC });
    expect(run(tree)).toEqual({ linted: ALL, problems: FLOATS });
    tree.write({ 'other.ts': 'export {};' });
    expect(run(tree).linted).toEqual(['other.ts']);
    damage('.main', (text) => text.replace('"line":2', '"line":3'));
    expect(run(tree)).toEqual({ linted: ALL, problems: FLOATS });
  });

  test('is shared by concurrent runs', async () => {
    const tree = project({ ...FILES, 'flush.ts': ASYNC });
    const start = (args) =>
      new Promise((resolve) => {
        const options = { cwd: tree.root, env: cleanEnvironment() };
        execFile(process.execPath, [BIN, 'check', ...args], options, (error, _, stderr) =>
          resolve([error?.code, stderr]),
        );
      });
    const runs = await Promise.all([[], [], ['caller.ts'], ['--rule', 'no-var']].map(start));
    expect(runs).toEqual(Array(4).fill([1, '']));
    expect(tree.check().problems).toEqual(FLOATS);
  });

  test('that cannot be written costs one notice', () => {
    const { status, stderr } = project({ ...FILES, [CACHE]: 'a file' }).check();
    expect(status).toBe(0);
    expect(stderr).toMatch(/^.*The cache in .tslint-ng-cache could not be written: .+\n$/);
  });

  test('loses its oldest entries and abandoned drafts, and nothing else', () => {
    const tree = project(FILES);
    const names = ['new.main', 'old.main', 'main.1.draft'].map((end) => `${'0'.repeat(40)}.${end}`);
    for (const [index, name] of [...names, 'notes.txt'].entries()) {
      const file = tree.at(`${CACHE}/${name}`);
      tree.write({ [`${CACHE}/${name}`]: '' });
      if (name.endsWith('.main')) fs.truncateSync(file, 150 * 2 ** 20);
      fs.utimesSync(file, 1e9 - index, 1e9 - index);
    }
    tree.check();
    const left = [...names, 'notes.txt'].filter((name) => fs.existsSync(tree.at(`${CACHE}/${name}`)));
    expect(left).toEqual([names[0], 'notes.txt']);
  });
});

test('whether an edit is a fix follows the "type" of the package', () => {
  const tree = project({
    'package.json': { type: 'module' },
    'tslint-ng.config.json': { rules: { 'prefer-const': 2 } },
    'a.js': 'let a = 1;\nuse(a);\n',
  });
  expect(tree.check().report[0].fixableErrorCount).toBe(1);
  tree.write({ 'package.json': {} });
  expect(tree.check().report[0].fixableErrorCount).toBe(0);
});
