// Our reader against TypeScript's own.
import fs from 'node:fs';
import path from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { Folders } from '../../../src/base/files/folders.ts';
import { withSlashes } from '../../../src/base/files/paths.ts';
import { RootFiles } from '../../../src/compiler/projects/root-files.ts';
import { readTsconfig } from '../../../src/compiler/projects/tsconfig.ts';
import { project } from '../../support/project.ts';

const SOURCES = [
  ...['a.ts', 'a.tsx', 'a.d.ts', 'a.js', 'b.d.ts', 'b.js', 'b.jsx', 'c.tsx', 'c.d.ts', 'data.json', '.dot.ts'],
  ...['m.mts', 'm.d.mts', 'm.mjs', 'n.d.mts', 'n.mjs', 'o.cts', 'o.cjs', 'p.d.cts', 'p.cjs', 'Z.ts', 'x.min.js'],
  ...['src/a.ts', 'src/a.test.ts', 'src/a.js', 'src/b.js', 'src/data.json', 'src/a.d.css.ts', 'src/deep/er/c.ts'],
  ...['src/.hidden/d.ts', 'src/node_modules/e.ts', 'src/(shop)/[sku]/page.tsx', 'src/v1.2/f.ts', 'src/ü ö/g.ts'],
  ...['src-old/h.ts', 'dist/i.d.ts', 'node_modules/pkg/j.ts', 'bower_components/k.ts', 'test/l.ts'],
];
const TREE = Object.fromEntries(SOURCES.map((name) => [name, '']));

const PLAIN_OPTIONS = ['strict', 'allowJs', 'types', 'baseUrl', 'rootDir', 'rootDirs', 'outDir', 'typeRoots'];
const plainOptionsOf = (options) => Object.fromEntries(PLAIN_OPTIONS.map((name) => [name, options[name]]));

function expectSameAsTypeScript(file) {
  const { config } = ts.readConfigFile(file, ts.sys.readFile);
  const {
    options,
    fileNames,
    projectReferences = [],
  } = ts.parseJsonConfigFileContent(config, ts.sys, path.dirname(file), {}, file);
  const resolve = (target) => withSlashes(path.resolve(options.baseUrl ?? options.pathsBasePath, target));
  const paths = options.paths && Object.entries(options.paths).map(([alias, targets]) => [alias, targets.map(resolve)]);

  const ours = readTsconfig(file);
  const roots = new RootFiles(ours, new Folders());
  expect(roots.list().map(withSlashes)).toEqual(fileNames);
  const sources = SOURCES.map((name) => path.join(path.dirname(file), name));
  expect(sources.filter((each) => roots.has(each))).toEqual(
    sources.filter((each) => fileNames.includes(withSlashes(each))),
  );
  expect(plainOptionsOf(ours.options)).toEqual(plainOptionsOf(options));
  expect(ours.options.paths).toEqual(paths && Object.fromEntries(paths));
  expect(ours.references.map(withSlashes)).toEqual(projectReferences.map(ts.resolveProjectReferencePath));
}

test('files, include and exclude give the same roots in the same order', () => {
  const { at, write } = project(TREE);
  const glob = fc.constantFrom(
    ...['.', './', '*', '**/*', '*.ts', '**/*.js', '**/*.json', '?.ts', '.*', 'a.*', '*.d.ts', '**/*.min.js', 'a.js'],
    ...['src', 'src/', './src/**/*', 'src/*', 'src/**', 'src*', 'src\\deep', '**/deep', '*/*', 'src/**/er/*.ts'],
    ...['src/.hidden', 'src/.hidden/*', 'src/v1.2', 'src/(shop)/[sku]', 'src/ü ö', '**/*.test.ts', 'test/../src'],
    ...['node_modules', 'node_modules/*/*', '**/node_modules/*', 'dist', 'absent', '${configDir}/test'],
  );
  const config = fc.record(
    {
      files: fc.subarray(['a.js', 'c.d.ts', './src/a.ts', 'a.tsx', 'dist/i.d.ts']),
      include: fc.array(glob, { maxLength: 3 }),
      exclude: fc.array(glob, { maxLength: 2 }),
      compilerOptions: fc.record(
        {
          allowJs: fc.boolean(),
          checkJs: fc.boolean(),
          outDir: fc.constant('dist'),
          resolveJsonModule: fc.constant(true),
        },
        { requiredKeys: [] },
      ),
    },
    { requiredKeys: [] },
  );
  const agrees = fc.property(config, (json) => {
    write({ 'tsconfig.json': json });
    expectSameAsTypeScript(at('tsconfig.json'));
  });
  fc.assert(agrees, { seed: 1, numRuns: 400 });
});

const STRICT = { compilerOptions: { strict: true, outDir: 'out' } };

test.each([
  [
    'a list, later entries winning',
    ['./base/a', './base/b.json'],
    {
      'base/a.json': { compilerOptions: { strict: true, types: ['a'], baseUrl: '.' }, include: ['../src'] },
      'base/b.json': { extends: './c', compilerOptions: { types: ['b'] }, exclude: ['../src/deep'] },
      'base/c.json': { compilerOptions: { paths: { '@/*': ['../src/*'] } }, references: [{ path: '../other' }] },
    },
  ],
  ['paths with no baseUrl', './base/a.json', { 'base/a.json': { compilerOptions: { paths: { a: ['./a', '../b'] } } } }],
  [
    'null',
    ['./a.json', './b.json'],
    { 'a.json': STRICT, 'b.json': { compilerOptions: { strict: null, outDir: null } } },
  ],
  [
    '${configDir}',
    'pkg/base',
    {
      'node_modules/pkg/base.json': {
        compilerOptions: {
          outDir: '${configDir}/dist',
          typeRoots: ['${configDir}/types', './own'],
          paths: { '~/*': ['${configDir}/src/*'] },
        },
        include: ['${configDir}/src', '${configDir}/dist'],
      },
    },
  ],
  ['a package', '@scope/pkg', { 'node_modules/@scope/pkg/tsconfig.json': STRICT }],
  ['a package with a script', 'pkg', { 'node_modules/pkg/index.js': '', 'node_modules/pkg/tsconfig.json': STRICT }],
  [
    'a package whose main is other JSON',
    'pkg',
    {
      'node_modules/pkg/package.json': { main: 'data.json' },
      'node_modules/pkg/data.json': {},
      'node_modules/pkg/tsconfig.json': STRICT,
    },
  ],
  ['a folder in a package', 'pkg/strict', { 'node_modules/pkg/strict/tsconfig.json': STRICT }],
  [
    "a package's tsconfig field",
    'pkg',
    { 'node_modules/pkg/package.json': { tsconfig: 'a.json' }, 'node_modules/pkg/a.json': STRICT },
  ],
  [
    "a package's exports",
    'pkg/strict',
    {
      'node_modules/pkg/package.json': { name: 'pkg', exports: { './*': { require: './configs/*.json' } } },
      'node_modules/pkg/configs/strict.json': STRICT,
    },
  ],
  [
    "a package's main export",
    'pkg',
    {
      'node_modules/pkg/package.json': { name: 'pkg', exports: './a.json' },
      'node_modules/pkg/a.json': STRICT,
      'node_modules/pkg/tsconfig.json': {},
    },
  ],
  [
    'comments, commas and UTF-16',
    '.\\a.json',
    { 'a.json': Buffer.from('\uFEFF// é\r\n{ "include": ["src",], }', 'utf16le') },
  ],
  ['an empty file', './a.json', { 'a.json': '' }],
])('extends: %s', (_, bases, files) => {
  const { at } = project({ ...TREE, ...files, 'tsconfig.json': { extends: bases } });
  expectSameAsTypeScript(at('tsconfig.json'));
});

test.each([
  ['jsconfig.json', {}],
  ['tsconfig.json', { files: [], references: [{ path: 'src' }, { path: './tsconfig.node.json' }] }],
  ['tsconfig.json', { references: [{ path: 'src' }] }],
])('%s: %j', (name, json) => expectSameAsTypeScript(project({ ...TREE, [name]: json }).at(name)));

test('linked packages and folders, and a loop of links', () => {
  const { at, root } = project({
    ...TREE,
    'tsconfig.json': { extends: 'linked/base.json', include: ['src'] },
    'shared/base.json': { compilerOptions: { baseUrl: '..' } },
  });
  fs.symlinkSync(at('shared'), at('node_modules/linked'), 'junction');
  fs.symlinkSync(at('test'), at('src/tests'), 'junction');
  fs.symlinkSync(at('src'), at('src/deep/loop'), 'junction');
  expectSameAsTypeScript(path.join(root, 'tsconfig.json'));
});

test.each([
  ['{ "files": [ }', 'tsconfig.json:1:14: This is not valid JSON'],
  [[], 'A tsconfig must hold an object.'],
  [{ extends: './tsconfig.json' }, 'extend each other'],
  [
    { extends: '@tsconfig/absent' },
    'It extends "@tsconfig/absent", which was not found. Are the dependencies installed?',
  ],
  [{ include: 'src' }, '"include" must be a list of strings.'],
  [{ compilerOptions: 'strict' }, '"compilerOptions" must be an object.'],
  [{ compilerOptions: { lib: 'dom' } }, '"lib" must be a list of strings.'],
  [{ compilerOptions: { baseUrl: ['.'] } }, '"baseUrl" must be a string.'],
  [{ compilerOptions: { jsxFactory: 1 } }, '"jsxFactory" must be a string.'],
  [{ compilerOptions: { paths: { a: 'b' } } }, 'must be a list of strings.'],
  [{ references: ['a'] }, 'needs a "path".'],
])('%j is refused', (json, expected) => {
  expect(() => readTsconfig(project({ 'tsconfig.json': json }).at('tsconfig.json'))).toThrow(expected);
});
