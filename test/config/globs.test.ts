import fc from 'fast-check';
import { Folders } from '../../src/base/files/folders.ts';
import { ConfigFinder } from '../../src/config/finder.ts';
import { GlobIndex } from '../../src/config/glob-index.ts';
import { compileFiles, compileIgnoredFolders, compileIgnores } from '../../src/config/patterns.ts';
import { project } from '../support/project.ts';

test.each([
  ['src/[!_]*', 'src/b.js', true],
  ['src/[!_]*', 'src/_a.js', false],
  ['src/[^_]*', 'src/_a.js', false],
  ['**/*.js/', 'src/a.js', false],
  ['**/*.js/', 'src/chart.js/a.js', true],
  ['**/*.js/**', 'src/a.js', false],
  ['**/*.js/**', 'src/chart.js/a.js', true],
  ['./', 'a.js', true],
])('%s ignores %s: %s', (glob, file, expected) => {
  expect(compileIgnores([glob])(file)).toBe(expected);
  expect(compileFiles(['**'], [glob])(file)).toBe(!expected);
});

test('a glob for folders alone keeps the search out of them', () => {
  expect(compileIgnoredFolders(['**/*.js/'])('src/chart.js')).toBe(true);
});

test('the index never leaves out a glob that matches', () => {
  const piece = fc.constantFrom(
    ...['a', 'b', 'ab', '.ts', '/', '/', '*', '**', '?', './', '[ab]', '[!a]', '{a,b}', '{a/b,b}', '{,a}', '(a)'],
    ...['@(a|b)', '?(a)', '+(a)', '!(a)', '(a|b)', '\\[', '+', '|', '"a"'],
  );
  const glob = fc.array(piece, { minLength: 1, maxLength: 5 }).map((pieces) => pieces.join(''));
  const names = ['a', 'b', 'ab', 'aa', 'a.ts', 'ab.ts', '(a)', '[ab]', 'a+'];
  const paths = names.flatMap((first) => [
    first,
    ...names.flatMap((next) => [`${first}/${next}`, `${first}/b/${next}`]),
  ]);
  const isComplete = fc.property(fc.array(glob, { minLength: 20, maxLength: 20 }), (globs) => {
    const index = new GlobIndex(globs.map((each) => [each]));
    const tests = globs.map((each) => compileFiles([each], []));
    for (const file of paths) {
      const candidates = index.candidatesFor(file);
      expect([file, globs.filter((_, at) => tests[at](file) && !candidates.includes(at))]).toEqual([file, []]);
    }
  });
  fc.assert(isComplete, { seed: 4, numRuns: 30 });
});

test('of many overrides, a file tries only those that name it, and in their order', async () => {
  const forms = [(n) => `src/f${n}.ts`, (n) => `f${n}.ts`, (n) => `src/**/f${n}.{ts,js}`, (n) => `*/f${n}.*`];
  const globs = Array.from({ length: 400 }, (_, n) => forms[n % 4](n));
  const index = new GlobIndex(globs.map((glob) => [glob]));
  for (const n of [200, 201, 202, 203]) expect(index.candidatesFor(`src/f${n}.ts`)).toEqual([n]);

  const overrides = [...globs, '*.ts', '!f1.ts', 'f201.ts'].map((glob, n) => ({
    files: [glob],
    globals: { [`g${n}`]: 'readonly' },
  }));
  const { root, at } = project();
  const config = await new ConfigFinder({ cwd: root, config: { overrides } }, new Folders()).configIn(root);
  expect(Object.keys(config.settingsFor(at('src/f201.ts')).globals)).toEqual(['g201', 'g400', 'g401', 'g402']);
});

test('a repeated key in a JSON config gets a notice, and the last one wins', async () => {
  const { root, at } = project({
    'base.json': '{ "rules": { "no-var": 0,\n"no-var": 2 } }',
    'tslint-ng.config.json': '{ "extends": "./base.json",\n"rules": { "eqeqeq": 2 },\n"rules": { "no-debugger": 2 } }',
  });
  const config = await new ConfigFinder({ cwd: root }, new Folders()).configIn(root);
  expect(Object.keys(config.settingsFor(at('a.ts')).rules)).toEqual(['no-debugger', 'no-var']);
  expect(config.registry.notices).toEqual([
    expect.stringContaining('config.json:3: The key "rules" is repeated, so its value in line 2 has no effect.'),
    expect.stringContaining('base.json:2: The key "no-var"'),
  ]);
});
