import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { editor } from '../support/editor.ts';
import { cleanEnvironment, project, tsconfig } from '../support/project.ts';

const ENTRY = fileURLToPath(new URL('../../dist/index.cjs', import.meta.url));
const config = (rules, more = {}) => ({ 'package.json': {}, 'tslint-ng.config.json': { rules, ...more } });
const CYCLE = {
  ...config({ 'import/no-cycle': 'error' }),
  'a.ts': "import './b';",
  'b.ts': "import './c';",
  'c.ts': "import './a';",
};

test('a cached report follows an edit of a file that is not linted', () => {
  const { check, write } = project(CYCLE);
  expect(check().problems).toEqual(['a', 'b', 'c'].map((name) => `${name}.ts:1 import/no-cycle`));
  expect(check(['a.ts']).problems).toEqual(['a.ts:1 import/no-cycle']);
  expect(check(['a.ts']).problems).toEqual(['a.ts:1 import/no-cycle']);
  write({ 'c.ts': "import type {} from './a';" });
  expect(check(['a.ts']).problems).toEqual([]);
});

test('a cached report follows a new file and a changed tsconfig', () => {
  const { check, write } = project({
    ...config({ 'import/no-unresolved': 'error' }),
    'tsconfig.json': tsconfig(),
    'a.ts': "import './a.css';\nimport '@/a';",
  });
  expect(check().problems).toHaveLength(2);
  write({ 'a.css': '' });
  expect(check().problems).toEqual(['a.ts:2 import/no-unresolved']);
  write({ 'tsconfig.json': tsconfig({ paths: { '@/*': ['./*'] } }) });
  expect(check().problems).toEqual([]);
});

test('comments disable and configure a project rule, and are unused once the cycle is gone', () => {
  const { check, write } = project({
    ...CYCLE,
    'a.ts': "// eslint-disable-next-line import/no-cycle\nimport './b';",
    'b.ts': `/* tslint-ng import/no-cycle: ["error", { "maxDepth": 1 }] */ import './c';`,
  });
  const first = check();
  expect(first.problems).toEqual(['c.ts:1 import/no-cycle']);
  expect(first.report[0].suppressedMessages).toHaveLength(1);
  write({ 'c.ts': '' });
  expect(check().problems).toEqual(['a.ts:1 null']);
});

test('a shard sees the cycle through a referenced project that is not built', () => {
  const { check, at } = project({
    ...config({ 'import/no-cycle': 'error' }),
    'app/tsconfig.json': tsconfig({}, { references: [{ path: '../lib' }] }),
    'app/a.ts': "import 'lib';",
    'lib/package.json': { name: 'lib', exports: './dist/index.js' },
    'lib/tsconfig.json': tsconfig({ composite: true, rootDir: 'src', outDir: 'dist', paths: { app: ['../app/a.ts'] } }),
    'lib/src/index.ts': "import 'app';",
    'node_modules/.keep': '',
  });
  fs.symlinkSync(at('lib'), at('node_modules/lib'), 'junction');
  expect(check(['--shard', '1/2']).problems).toEqual(['app/a.ts:1 import/no-cycle']);
});

test('--staged reads the staged text of other files', () => {
  const { check, write, root } = project(CYCLE);
  for (const args of [['init'], ['add', '.']]) spawnSync('git', args, { cwd: root, env: cleanEnvironment() });
  write({ 'c.ts': '' });
  expect(check(['--staged']).problems).toHaveLength(3);
});

test('fixes apply, and the reports of project rules outlast them', () => {
  const { check, read } = project({
    ...CYCLE,
    ...config({ 'import/no-cycle': 'error', 'import/no-useless-path-segments': 'error' }),
    'a.ts': "import './x/../b';",
  });
  expect(check(['--fix']).problems).toEqual(['a', 'b', 'c'].map((name) => `${name}.ts:1 import/no-cycle`));
  expect(read('a.ts')).toBe("import './b';");
});

test("a plugin's project rule is cached until the plugin changes, and its fault is reported", () => {
  const plugin = (verdict) => `
    console.error('loaded');
    module.exports = { rules: [require(${JSON.stringify(ENTRY)}).defineProjectRule({
      name: 'twin', summary: '', messages: { twin: 'Twin.' },
      collect: ({ record }) => ({ ClassDeclaration: ({ id }) => record({ name: id.name, range: id.range }) }),
      async check({ path, facts: [own], project, report }) {
        for (const file of await project.files()) {
          const [other] = await project.factsOf(file);
          if (file !== path && ${verdict}) report({ range: own.range, messageId: 'twin' });
        }
      },
    })] };`;
  const { check, write } = project({
    ...config({ 'acme/twin': 'error' }, { plugins: { acme: './plugin.cjs' } }),
    'plugin.cjs': plugin('other?.name === own.name'),
    'a.ts': 'class A {}',
  });
  expect(check(['a.ts'])).toMatchObject({ problems: [], stderr: expect.stringContaining('loaded') });
  write({ 'b.ts': 'class A {}' });
  expect(check(['a.ts']).problems).toEqual(['a.ts:1 acme/twin']);
  expect(check(['a.ts'])).toMatchObject({ problems: ['a.ts:1 acme/twin'], stderr: '' });
  write({ 'plugin.cjs': plugin('other.name') });
  const { status, report } = check(['a.ts']);
  expect([status, report[0].messages[0].message]).toEqual([2, expect.stringContaining('acme/twin could not check')]);
});

test('the baseline holds the reports of a project rule', () => {
  const { check, run } = project(CYCLE);
  run(['baseline']);
  expect(check()).toMatchObject({ status: 0, problems: [] });
});

test('the editor follows other files, unsaved and on disk', async () => {
  const files = project(CYCLE);
  const { open, edit, shows } = await editor(files);
  await open('a.ts');
  await open('b.ts');
  await shows('a.ts', ['1 import/no-cycle']);
  await edit('b.ts', '');
  await shows('a.ts', []);
  await edit('b.ts', "import './c';");
  await shows('a.ts', ['1 import/no-cycle']);
  files.write({ 'c.ts': '' });
  await shows('a.ts', []);
});
