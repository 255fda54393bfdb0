// Generated globs must name the same files after `migrate` as they did to ESLint.
import { ESLint } from 'eslint';
import fc from 'fast-check';
import ignore from 'ignore';
import { migrated } from './support.ts';

const FILES = ['', 'src/', 'src/deep/', 'dist/', 'src/dist/', 'chart.js/', '(a|b)/', 'v10/'].flatMap((folder) =>
  ['a.js', '_b.js', 'aa.js', 'c.cjs'].map((name) => folder + name),
);
const RUNS = 60;

const segment = fc.constantFrom(
  ...[
    '*',
    '**',
    '**',
    '.',
    'src',
    'src',
    'dist',
    'deep',
    '*.js',
    '**.js',
    'a.js',
    'chart.js',
    '[!_]*',
    '[^a]*.js',
    '?.js',
  ],
  ...['{src,dist}', '(a|b)', 'v{9..11}', '[a]+.js', '@(src|dist)', '*.?(c)js', '*.*'],
);
const glob = fc
  .tuple(
    fc.constantFrom('', '', '', '/', './'),
    fc.array(segment, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('', '', '/'),
  )
  .map(([start, segments, end]) => start + segments.join('/') + end);

async function filesWhere(objects, holds) {
  const eslint = new ESLint({ overrideConfigFile: true, overrideConfig: objects });
  const configs = await Promise.all(FILES.map((file) => eslint.calculateConfigForFile(file)));
  return FILES.filter((_, index) => holds(configs[index]));
}

test('`ignores` of a flat config', async () => {
  const agrees = fc.asyncProperty(fc.array(glob, { minLength: 1, maxLength: 2 }), async (ignores) => {
    const { linted } = await migrated({ 'flat.json': [{ ignores }] });
    expect(await linted(FILES)).toEqual(await filesWhere([{ ignores }], Boolean));
  });
  await fc.assert(agrees, { seed: 5, numRuns: RUNS });
});

test('`files` of a flat config', async () => {
  // A plain name also takes in a folder of that name here, and no glob of ours can tell the two apart.
  const fileGlob = glob.filter((each) => !each.endsWith('chart.js'));
  const agrees = fc.asyncProperty(fileGlob, async (pattern) => {
    const objects = [{ files: [pattern], rules: { eqeqeq: 'error' } }];
    const { rulesOf } = await migrated({ 'flat.json': objects });
    expect(FILES.filter((file) => rulesOf(file).includes('eqeqeq'))).toEqual(
      await filesWhere(objects, (config) => config?.rules?.eqeqeq),
    );
  });
  await fc.assert(agrees, { seed: 6, numRuns: RUNS });
});

test('`ignorePatterns` of an eslintrc, which are those of a .gitignore', async () => {
  const agrees = fc.asyncProperty(fc.array(glob, { minLength: 1, maxLength: 2 }), async (ignorePatterns) => {
    const { linted } = await migrated({ '.eslintrc.json': { root: true, ignorePatterns } });
    expect(await linted(FILES)).toEqual(ignore().add(ignorePatterns).filter(FILES));
  });
  await fc.assert(agrees, { seed: 7, numRuns: RUNS });
});

test.each([
  ['flat.json', [{ ignores: ['/dist'] }]],
  ['.eslintrc.json', { root: true, ignorePatterns: ['./dist'] }],
])('a pattern that does nothing in %s does nothing here', async (name, config) => {
  expect(await (await migrated({ [name]: config })).linted(['dist/a.js'])).toEqual(['dist/a.js']);
});

test('a pattern for folders takes back no file', async () => {
  const ignores = ['src/*', '!src/*/'];
  const { linted } = await migrated({ 'flat.json': [{ ignores }] });
  expect(await linted(FILES)).toEqual(await filesWhere([{ ignores }], Boolean));
});
