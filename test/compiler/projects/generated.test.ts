// Generated tsconfigs, against the readers and the resolvers of TypeScript 5.9 and 6.0.
import path from 'node:path';
import fc from 'fast-check';
import ts6 from 'typescript';
import ts5 from 'typescript-5';
import { Folders } from '../../../src/base/files/folders.ts';
import { RootFiles } from '../../../src/compiler/projects/root-files.ts';
import { translateOptions } from '../../../src/compiler/projects/translate.ts';
import { readTsconfig } from '../../../src/compiler/projects/tsconfig.ts';
import { project } from '../../support/project.ts';

const optional = (members) => fc.record(members, { requiredKeys: [] });
const list = (item, maxLength = 3) => fc.array(item, { maxLength });
const NO_INPUTS = [18002, 18003];
/** For each compiler, a folder whose `package.json` asks for it. */
const HOMES = new Map();

beforeEach(() => {
  for (const ts of [ts5, ts6])
    HOMES.set(ts, project({ 'package.json': { dependencies: { typescript: ts.version } } }).root);
});

/** As the command `tsc` reads it. `undefined` if that refuses it. */
function readBy(ts, file) {
  const parsed = ts.getParsedCommandLineOfConfigFile(file, {}, ts.sys);
  const errors = ts.getConfigFileParsingDiagnostics(parsed).filter(({ code }) => !NO_INPUTS.includes(code));
  return errors.length > 0 ? undefined : parsed;
}

const COMPARED = [
  'strict',
  'allowJs',
  'skipLibCheck',
  'types',
  'baseUrl',
  'rootDirs',
  'outDir',
  'typeRoots',
  'jsxFactory',
];
const comparable = (options) => ({
  ...Object.fromEntries(
    COMPARED.map((name) => [name, JSON.stringify(options[name] ?? undefined)?.replace(/\/"/g, '"')]),
  ),
  lib: options.lib?.map((name) => name.replace(/^lib\.|\.d\.ts$/g, '')),
});

/** Gives whether TypeScript takes the file at all. */
function expectSameAsTypeScript(file) {
  const readings = [ts5, ts6].map((ts) => [ts, readBy(ts, file)]).filter(([, parsed]) => parsed);
  for (const [ts, { options, fileNames }] of readings) {
    const ours = readTsconfig(file);
    expect(comparable(ours.options)).toEqual(comparable(options));
    const translated = translateOptions(ours.options, HOMES.get(ts));
    expect(new RootFiles({ ...ours, options: translated }, new Folders()).list()).toEqual(fileNames);
  }
  return readings.length > 0;
}

/** A property that TypeScript's refusals could leave with nothing to compare. */
function assertMostAreCompared(arbitrary, compare, parameters) {
  const verdicts = [];
  fc.assert(
    fc.property(arbitrary, (value) => void verdicts.push(compare(value))),
    parameters,
  );
  expect(verdicts.filter(Boolean).length).toBeGreaterThan(verdicts.length / 5);
}

test('chains of configs, in any spelling that TypeScript takes', () => {
  const sources = ['a.ts', 'a.js', 'a.d.ts', 'b.js', 'b.min.js', '.c.ts', 'd.json', 'e.tsx'];
  const folders = ['', 'app/', 'app/src/', 'app/src/.gen/', 'app/dist/', 'app/node_modules/x/', 'app/v1.0/'];
  const { at, write } = project(
    Object.fromEntries(folders.flatMap((each) => sources.map((name) => [each + name, '']))),
  );
  const segment = fc.constantFrom(
    ...[
      '.',
      '..',
      '*',
      '**',
      '*.ts',
      '*.js',
      '*.d.ts',
      '*.json',
      '?.*',
      '.*',
      '*a*',
      'a',
      'src',
      'app',
      'dist',
      'v1.0',
      '',
    ],
    ...['node_modules', '*modules', '.gen'],
  );
  // These stay inside the project.
  const glob = fc
    .tuple(fc.constantFrom('./', './', '.\\', '${configDir}/', '${configDir}'), list(segment))
    .map(([start, parts]) => start + parts.join('/'))
    .filter((each) => !each.includes('..') && !each.includes('.json/'));
  const place = fc.constantFrom('', '.', 'dist', './dist/', '${configDir}/dist', '${configDir}', '..\\app', null);
  const flag = fc.constantFrom(true, false, null);
  const config = (...bases) =>
    optional({
      extends: fc.oneof(fc.constantFrom([], ...bases), fc.shuffledSubarray(bases)),
      include: fc.option(list(glob)),
      exclude: fc.option(list(glob, 2)),
      files: fc.option(list(fc.constantFrom('a.ts', './a.js', '${configDir}/e.tsx'), 2)),
      compilerOptions: optional({
        strict: flag,
        allowJs: flag,
        checkJs: flag,
        resolveJsonModule: flag,
        module: fc.constantFrom('CommonJS', 'node16', 'nodenext', 'preserve'),
        outDir: place,
        declarationDir: place,
        baseUrl: place,
        typeRoots: fc.option(list(place, 2)),
        types: fc.option(list(fc.constantFrom('node', '', null), 2)),
        lib: fc.option(list(fc.constantFrom('ES2020', 'dom', null), 2)),
      }),
    });
  const space = fc.constantFrom(' ', '\u00a0', '\u3000', '\ufeff', '\u200b', '\v', '\u2028', '/* " */', '// "\r');
  const configs = fc.record({
    'tsconfig.json': config(),
    'app/jsconfig.json': config('..', '../tsconfig'),
    'app/tsconfig.json': config('..', './jsconfig.json', '..\\tsconfig.json'),
    'app/tsconfig.test.json': config('.', './jsconfig', '..'),
  });
  const compare = ([files, gap]) => {
    for (const [name, json] of Object.entries(files))
      write({ [name]: JSON.stringify(json).replace(/[:,]/g, `$&${gap}`) });
    return expectSameAsTypeScript(at('app/tsconfig.test.json'));
  };
  assertMostAreCompared(fc.tuple(configs, space), compare, { seed: 2, numRuns: 120 });
});

test('bases in packages', () => {
  const names = ['tsconfig', 'base', 'base.node', 'configs/base', 'configs/tsconfig', 'base/tsconfig'];
  const marked = (folder) =>
    names.map((name) => [`${folder}/${name}.json`, { compilerOptions: { jsxFactory: folder + name } }]);
  const { at, write } = project(
    Object.fromEntries(['app', 'app/node_modules/pkg', 'node_modules/pkg'].flatMap(marked)),
  );
  const { target } = fc.letrec((tie) => ({
    target: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('./base.json', './base.js', './absent.json', './configs/*.json', './*', './configs/'),
      list(tie('target')),
      fc.dictionary(fc.constantFrom('types', 'import', 'require', 'node', 'default'), tie('target'), { maxKeys: 3 }),
    ),
  }));
  const table = (...keys) => fc.dictionary(fc.constantFrom(...keys), target, { minKeys: 1 });
  const exports = fc.oneof(target, table('.', './base', './*', './b*', './*.json', './configs/'));
  const manifest = optional({
    exports,
    main: fc.constant('base.json'),
    tsconfig: fc.constantFrom('base', 'base.json', 'configs', 'absent.json'),
  });
  const files = fc.record({
    'app/node_modules/pkg/package.json': manifest,
    'node_modules/pkg/package.json': manifest,
    'app/package.json': optional({ name: fc.constant('pkg'), exports, imports: table('#base', '#*') }),
    'app/main.json': fc.record({
      files: fc.constant([]),
      extends: fc.constantFrom(
        'pkg',
        'pkg/',
        'pkg/base',
        'pkg/base.json',
        'pkg/base.js',
        'pkg/base.node',
        'pkg/configs',
        'pkg/configs/base.json',
        '#base',
      ),
    }),
  });
  const compare = (generated) => {
    write(generated);
    return expectSameAsTypeScript(at('app/main.json'));
  };
  assertMostAreCompared(files, compare, { seed: 3, numRuns: 200 });
});

test.each([
  ['an escape that JSON lacks', String.raw`{ "compilerOptions": { "outDir": ".\dist", "jsxFactory": "\x68\u{68}" } }`],
  ['null in lists', '{ "include": [null, "a"], "exclude": [null], "compilerOptions": { "lib": [null] } }'],
  ['a tab in a string', '{ "compilerOptions": { "outDir": "a\tb" } }'],
  [
    'options in two places',
    '{ "compilerOptions": { "strict": true, "allowJs": false }, "compilerOptions": { "allowJs": true } }',
  ],
  ['a package with types alone', '{ "extends": "typed" }'],
  ['a package with a list to fall back on', '{ "extends": "listed" }'],
])('%s', (_, text) => {
  const { at } = project({
    'tsconfig.json': text,
    'node_modules/typed/package.json': { exports: { types: './a.json' } },
    'node_modules/typed/a.json': { compilerOptions: { strict: true } },
    'node_modules/listed/package.json': { exports: ['./absent.json', './a.json'] },
    'node_modules/listed/a.json': { compilerOptions: { strict: true } },
  });
  expect(expectSameAsTypeScript(at('tsconfig.json'))).toBe(true);
});

test('imports lead to the same files under the translated options', () => {
  const modules = ['u.ts', 'u/index.ts', 'pkg/index.ts', 'src/u.ts', 'src/u/index.ts', 'types/pkg.d.ts', 'gen/made.ts'];
  const packaged = ['index', 'exported', 'inner'].map((name) => `node_modules/pkg/${name}.d.ts`);
  const specifiers = ['u', 'pkg', 'pkg/inner', '@/u', 'src/u', './u', './made', '#u', './data.json', 'data.json'];
  const targets = list(fc.constantFrom('./*', './*/', './src/*', './types/*', './absent/*', '${configDir}/src/*'), 2);
  const exact = list(fc.constantFrom('./u', './u/', './u/.', './src/u.ts', './absent', '${configDir}/u/'), 2);
  const options = fc.tuple(
    optional({
      baseUrl: fc.constantFrom('.', 'src'),
      paths: optional({ '*': targets, '@/*': targets, u: exact, pkg: exact }),
      rootDirs: fc.constant(['.', 'gen']),
      resolveJsonModule: fc.boolean(),
    }),
    fc.constantFrom(
      {},
      { module: 'commonjs' },
      { module: 'esnext', moduleResolution: 'node' },
      { module: 'commonjs', moduleResolution: 'node10' },
      { module: 'esnext', moduleResolution: 'bundler' },
      { module: 'preserve' },
      { module: 'node16' },
      { module: 'nodenext' },
    ),
  );
  const pinned = [
    [{ baseUrl: '.', paths: { '*': ['types/absent/*'] } }, {}],
    [{ paths: { u: ['./u/'] } }, {}],
    [{}, { moduleResolution: 'node' }],
  ];
  // A deprecation carries the name of its file into a report.
  const marked = (name) => `/** @deprecated ${name} */\nexport declare const x: 1;\n`;
  const { at, write, check } = project({ 'tslint-ng.config.json': { rules: { 'no-deprecated': 'error' } } });
  const expected = {};
  for (const [index, [own, mode]] of [...pinned, ...fc.sample(options, { seed: 9, numRuns: 24 })].entries()) {
    const [ts, version] = index % 2 === 0 ? [ts5, '5.9'] : [ts6, '6.0'];
    const files = {
      ...Object.fromEntries([...modules, ...packaged].map((name) => [name, marked(name)])),
      'package.json': { devDependencies: { typescript: version }, imports: { '#u': './u.ts' } },
      'node_modules/pkg/package.json': { exports: { '.': './exported.js' } },
      'data.json': {},
      'json.d.ts': `declare module '*.json' {\n${marked('json.d.ts').replace('declare ', '')}}\n`,
      'tsconfig.json': { compilerOptions: { lib: ['es5'], ...own, ...mode }, files: ['main.ts', 'json.d.ts'] },
      'main.ts': specifiers.map((each, n) => `import * as m${n} from '${each}'; m${n}.x;\n`).join(''),
    };
    write(Object.fromEntries(Object.entries(files).map(([name, content]) => [`${index}/${name}`, content])));
    const parsed = readBy(ts, at(`${index}/tsconfig.json`));
    const main = at(`${index}/main.ts`);
    const format = ts.getImpliedNodeFormatForFile(main, undefined, ts.sys, parsed.options);
    const found = specifiers.map((each) => {
      const file = ts.resolveModuleName(each, main, parsed.options, ts.sys, undefined, undefined, format).resolvedModule
        ?.resolvedFileName;
      const name = file ? path.relative(at(`${index}`), file) : each.endsWith('.json') ? 'json.d.ts' : undefined;
      return name?.endsWith('.ts') ? `${each}: ${name}` : [];
    });
    expected[main] = { version, options: { ...own, ...mode }, found: found.flat() };
  }
  const { report } = check(['--no-cache', ...Object.keys(expected)]);
  expect(report).toHaveLength(Object.keys(expected).length);
  for (const { filePath, messages } of report) {
    const found = messages.map(({ line, message }) => `${specifiers[line - 1]}: ${/\S+\.ts/.exec(message)[0]}`);
    expect.soft({ ...expected[filePath], found }).toEqual(expected[filePath]);
  }
});
