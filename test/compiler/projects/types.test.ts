// Each folder is a project of its own. A line that ends in `// !` is reported only if its types are real.
import fs from 'node:fs';
import path from 'node:path';
import { project, tsconfig } from '../../support/project.ts';

const RULES = { 'no-floating-promises': 'error', 'no-unsafe-call': 'error' };
const SAVE = 'export function save(): Promise<void> { return null as never; }\n';
const uses = (specifier) => `import { save } from '${specifier}';\nsave(); // !\n`;
const TYPESCRIPT_5 = { devDependencies: { typescript: '^5.4.0' } };
const ALIAS = { paths: { '@/*': ['./src/*'] } };

const library = (options = {}) =>
  tsconfig({ composite: true, rootDir: 'src', outDir: 'dist', ...options }, { include: ['src'] });
const dependent = (...references) => tsconfig({}, { references: references.map((each) => ({ path: each })) });

const CASES = {
  solution: {
    'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }] },
    'tsconfig.app.json': tsconfig(ALIAS, { include: ['src'] }),
    'tsconfig.node.json': tsconfig({}, { include: ['vite.config.ts'] }),
    'src/save.ts': SAVE,
    'src/main.ts': uses('@/save'),
    'vite.config.ts': uses('./src/save'),
    'tools/seed.ts': uses('@/save'),
  },
  'nested-solutions': {
    'tsconfig.json': { files: [], references: [{ path: 'configs' }, { path: 'not-checked-out' }] },
    'configs/tsconfig.json': { files: [], references: [{ path: 'app.json' }, { path: '..' }] },
    'configs/app.json': tsconfig({ paths: { '@/*': ['../src/*'] } }, { include: ['../src'] }),
    'src/save.ts': SAVE,
    'src/main.ts': uses('@/save'),
    'seed.ts': uses('./src/save'),
  },
  'root-includes-its-reference': {
    'tsconfig.json': dependent('./tsconfig.lib.json'),
    'tsconfig.lib.json': library(ALIAS),
    'src/save.ts': SAVE,
    'src/main.ts': uses('@/save'),
  },
  unbuilt: {
    'core/tsconfig.json': library(),
    'core/src/index.ts': SAVE,
    'lib/tsconfig.json': { ...library({ paths: { core: ['../core/src'] } }), references: [{ path: '../core' }] },
    'lib/src/index.ts': 'export { save } from "core";\n',
    'app/tsconfig.json': dependent('../lib'),
    'app/source.ts': uses('../lib/src'),
    'app/output.ts': uses('../lib/dist/index.js'),
  },
  linked: {
    'lib/package.json': { name: 'lib', main: 'dist/index.js', types: 'dist/index.d.ts' },
    'lib/tsconfig.json': library(),
    'lib/src/index.ts': SAVE,
    'modern/package.json': {
      name: '@scope/modern',
      type: 'module',
      exports: { './save': { types: './dist/save.d.ts' } },
    },
    'modern/tsconfig.json': library({ module: 'nodenext' }),
    'modern/src/save.ts': SAVE,
    'stale/package.json': { name: 'stale', types: 'dist/index.d.ts' },
    'stale/tsconfig.json': library(),
    'stale/src/index.ts': SAVE,
    'stale/dist/index.d.ts': 'export declare function save(): void;\n',
    'app/tsconfig.json': dependent('../lib', '../modern', '../stale'),
    'app/a.ts': uses('lib'),
    'app/b.ts': uses('@scope/modern/save'),
    'app/c.ts': uses('stale'),
  },
  'base-url': {
    'base/tsconfig.base.json': { compilerOptions: { baseUrl: '../src', paths: { '~/*': ['store/*'] } } },
    'tsconfig.json': tsconfig({}, { extends: './base/tsconfig.base.json' }),
    'src/store/save.ts': SAVE,
    'src/a.ts': uses('store/save'),
    'src/b.ts': uses('~/save'),
    'src/c.ts': uses('pkg'),
    'node_modules/pkg/index.d.ts': SAVE,
  },
  'node-resolution': {
    'tsconfig.json': tsconfig({ module: 'CommonJS', moduleResolution: 'Node' }),
    'a.ts': uses('pkg/private/save'),
    'node_modules/pkg/package.json': { exports: { '.': './index.js' } },
    'node_modules/pkg/private/save.d.ts': SAVE,
  },
  es5: {
    'tsconfig.json': { compilerOptions: { target: 'ES5', module: 'amd', outFile: 'all.js', downlevelIteration: true } },
    'save.ts': SAVE,
    'a.ts': `${uses('./save')}document.exitFullscreen(); // !\n`,
  },
  'typescript-5': {
    'package.json': TYPESCRIPT_5,
    'tsconfig.json': { compilerOptions: { lib: ['es2020'] } },
    'node_modules/@types/ambient/index.d.ts': 'declare function flush(): Promise<void>;\n',
    'a.ts': 'flush(); // !\n',
  },
  'node-next': {
    'package.json': { type: 'module', imports: { '#save': './save.js' }, ...TYPESCRIPT_5 },
    'tsconfig.json': tsconfig({ module: 'NodeNext' }),
    'save.ts': SAVE,
    'a.mts': uses('#save'),
    'b.cts': uses('./save.js'),
  },
  jsconfig: {
    'jsconfig.json': tsconfig({ baseUrl: 'src', jsx: 'preserve' }),
    'src/save.js': 'export async function save() {}\n',
    'src/a.jsx': uses('save'),
    'src/node.d.ts': 'declare function require(name: string): unknown;\n',
    'src/b.cjs': 'const { save } = require("./save");\nsave(); // !\n',
  },
  loose: {
    'tsconfig.json': tsconfig(
      { ...ALIAS, rootDir: 'src', composite: true },
      { include: ['src'], exclude: ['**/*.test.ts'] },
    ),
    'src/save.ts': SAVE,
    'src/save.js': uses('@/save'),
    'src/globals.d.ts': 'declare function flush(): Promise<void>;\n',
    'src/save.test.ts': uses('./save'),
    'tools/view.tsx': SAVE,
    'tools/seed.ts': `${uses('@/save')}flush(); // !\n`,
    '.config/a.mjs': uses('../tools/view'),
  },
  'listed-javascript': {
    'tsconfig.json': tsconfig({}, { files: ['a.js', 'save.ts'] }),
    'save.ts': SAVE,
    'a.js': uses('./save'),
  },
  'root-dirs': {
    'tsconfig.json': tsconfig({ rootDirs: ['src', 'generated'] }),
    'generated/save.ts': SAVE,
    'src/a.ts': uses('./save'),
  },
  sibling: {
    'tsconfig.json': tsconfig({}, { include: ['src'] }),
    'tsconfig.test.json': tsconfig(ALIAS, { include: ['test'] }),
    'tsconfig.broken.json': '{',
    'src/save.ts': SAVE,
    'test/a.ts': uses('@/save'),
  },
  'no-tsconfig': {
    'package.json': {},
    'node_modules/@types/ambient/index.d.ts': 'declare function flush(): Promise<void>;\n',
    'save.ts': SAVE,
    'a.tsx': `${uses('./save.ts')}flush(); // !\n`,
    'b.js': uses('./save'),
  },
  'odd (name) [ü] 1.0': {
    'tsconfig.json': Buffer.from(`\uFEFF${JSON.stringify(tsconfig(ALIAS))}`, 'utf16le'),
    'src/save.ts': Buffer.from(`\uFEFF${SAVE}`, 'utf16le'),
    'src/a.ts': uses('@/save'),
  },
};

const FILES = Object.fromEntries(
  Object.entries(CASES).flatMap(([folder, files]) =>
    Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]),
  ),
);

const EXPECTED = Object.entries(FILES).flatMap(([name, text]) => {
  const lines = typeof text === 'string' ? text.split('\n') : [];
  return lines.flatMap((line, index) => (line.endsWith('// !') ? `${name}:${index + 1} no-floating-promises` : []));
});

// With the cache the checker reads files through us, and without it from the disk.
describe.each(['--cache', '--no-cache'])('%s', (cacheFlag) => {
  test('imports keep their types in each kind of project', () => {
    const { check, at } = project({ ...FILES, 'tslint-ng.config.json': { rules: RULES } });
    for (const name of ['lib', '@scope/modern', 'stale']) {
      const link = at(`linked/node_modules/${name}`);
      fs.mkdirSync(path.dirname(link), { recursive: true });
      fs.symlinkSync(at(`linked/${path.basename(name)}`), link, 'junction');
    }
    const { problems, stderr } = check([cacheFlag]);
    expect({ problems: problems.sort(), stderr }).toEqual({ problems: EXPECTED.toSorted(), stderr: '' });
  });

  test('--project takes the place of the search', () => {
    const { check } = project({
      'tslint-ng.config.json': { rules: RULES },
      'tsconfig.json': '{',
      'configs/lint.json': tsconfig({ paths: { '@/*': ['../src/*'] } }, { include: ['../src'] }),
      'src/save.ts': SAVE,
      'src/a.ts': uses('@/save'),
      'seed.ts': uses('@/save'),
    });
    const { problems } = check([cacheFlag, '--project', 'configs/lint.json']);
    expect(problems).toEqual(['seed.ts:2 no-floating-promises', 'src/a.ts:2 no-floating-promises']);
  });

  test('one notice names each module that does not resolve, and the likely cause', () => {
    const specifiers = ['absent', '@/alias', './gone', './plain.js', './a.css', 'untyped', 'node:fs'];
    const imports = specifiers.map((specifier, index) => `import a${index} from '${specifier}';\n`).join('');
    const { check } = project({
      'tslint-ng.config.json': { rules: RULES },
      'tsconfig.json': tsconfig({ types: ['missing'] }),
      'a.ts': imports,
      'b.ts': imports,
      'a.css': '',
      'plain.js': 'export default 1;',
      'node_modules/untyped/index.js': '',
    });
    const { status, stderr } = check([cacheFlag]);
    expect(status).toBe(0);
    expect(stderr.trim().split('\n')).toEqual(
      [
        /tsconfig.json: .*'missing'/,
        /"absent" in a.ts and 1 other file .* not installed/,
        /"@\/alias" .* `paths`/,
        /".\/gone" .* not found/,
        /".\/plain.js" .* `allowJs`/,
        /".\/a.css" .* `declare module`/,
        /"untyped" .* @types/,
        /"node:fs" .* @types\/node/,
      ].map((pattern) => expect.stringMatching(pattern)),
    );
  });
});

test("`strict` is off by default only where the project's TypeScript is 5", () => {
  const folders = {
    declared: { 'package.json': TYPESCRIPT_5 },
    installed: { 'node_modules/typescript/package.json': { version: '5.9.3' } },
    six: { 'package.json': { devDependencies: { typescript: '~6.0.0' } } },
    unknown: {},
  };
  const files = Object.entries(folders).flatMap(([folder, own]) => {
    const all = {
      ...own,
      'tsconfig.json': { compilerOptions: { lib: ['es5'] } },
      'a.ts': 'try {} catch (error) { const a = error; }',
    };
    return Object.entries(all).map(([name, text]) => [`${folder}/${name}`, text]);
  });
  const { check } = project({
    ...Object.fromEntries(files),
    'tslint-ng.config.json': { rules: { 'no-unsafe-assignment': 2 } },
  });
  expect(check().problems).toEqual(['declared/a.ts:1 no-unsafe-assignment', 'installed/a.ts:1 no-unsafe-assignment']);
});

test('a broken tsconfig stops only a run that needs types, or that names it', () => {
  const { check } = project({
    'tslint-ng.config.json': { rules: { 'no-var': 'error' } },
    'tsconfig.json': { extends: 'absent' },
    'a.ts': 'var a;',
  });
  const stderr = expect.stringContaining('tsconfig.json: It extends "absent"');
  expect(check()).toMatchObject({ status: 1, problems: ['a.ts:1 no-var'], stderr });
  expect(check(['--rule', 'await-thenable'])).toMatchObject({ status: 2, stdout: '', stderr });
  expect(check(['--project', '.'])).toMatchObject({ status: 2, stdout: '', stderr });
});
