import { expect, test } from 'vitest';
import { installed, migrated } from './support.ts';

test.each([
  ['.eslintrc', '// JSON\n{ "root": true, "rules": { "eqeqeq": 2 } }'],
  ['.eslintrc', 'root: true\nrules:\n  eqeqeq: Error\n  no-var: off'],
  ['.eslintrc.yml', 'root: true\nrules: { eqeqeq: [error] }'],
  ['.eslintrc.cjs', 'module.exports = { root: true, rules: { eqeqeq: "error" } };'],
  ['package.json', { eslintConfig: { root: true, rules: { eqeqeq: 2 } } }],
])('reads %s', async (name, content) => {
  expect((await migrated({ [name]: content })).config.rules).toEqual({ eqeqeq: 'error' });
});

test('follows `extends` through files, packages and plugins, and a severity alone keeps their options', async () => {
  const { config } = await migrated({
    '.eslintrc.json': { root: true, extends: ['./team', '@acme', 'plugin:@acme/web/all'], rules: { eqeqeq: 1 } },
    'team.js': 'require("@rushstack/eslint-patch/modern"); module.exports = { extends: "guide/strict" };',
    'node_modules/@rushstack/eslint-patch/modern.js': 'throw new Error("The caller is not ESLint.");',
    'node_modules/eslint-config-guide/strict.json': { rules: { eqeqeq: [2, 'smart'], 'no-var': 2 } },
    ...installed('@acme/eslint-config', { rules: { 'no-var': 0, curly: 2 } }),
    ...installed('@acme/eslint-plugin-web', { configs: { all: { rules: { 'no-alert': 2 } } } }),
  });
  expect(config.rules).toEqual({ curly: 'error', eqeqeq: ['warn', 'smart'], 'no-alert': 'error' });
});

test('an override matches names or paths, less its excluded files, and only within the override around it', async () => {
  const { rulesOf } = await migrated({
    '.eslintrc.json': {
      root: true,
      overrides: [
        { files: '*.test.ts', excludedFiles: ['slow.*'], rules: { curly: 2 } },
        { files: ['./top.ts', 'lib'], rules: { eqeqeq: 2 } },
        { files: 'src/**', extends: './shared/base.json' },
      ],
    },
    'shared/base.json': { overrides: [{ files: '*.test.*', rules: { 'no-var': 2 } }] },
  });
  const files = ['a/b.test.ts', 'a/slow.test.ts', 'top.ts', 'a/top.ts', 'lib/a.ts', 'src/a.ts', 'src/a/b.test.js'];
  expect(files.map(rulesOf)).toEqual([['curly'], [], ['eqeqeq'], [], [], [], ['no-var']]);
});

const CASCADE = {
  '.eslintrc.json': { root: true, rules: { curly: 2 }, overrides: [{ files: 'app/[id]/*.ts', rules: { yoda: 2 } }] },
  'app/.eslintrc.yaml': 'rules: { eqeqeq: 2 }\nignorePatterns: [/built]',
  'app/[id]/package.json': { eslintConfig: { overrides: [{ files: '*.js', rules: { curly: 0 } }] } },
  'tools/.eslintrc.json': { root: true, rules: { 'no-var': 2 } },
  '.eslintignore': 'fixtures',
  'fixtures/.eslintrc.json': 'broken',
};

test('nested files add to those above them, unless they are a root', async () => {
  const { rulesOf, linted } = await migrated(CASCADE);
  expect(['a.js', 'app/a.js', 'app/[id]/a.js', 'app/i/a.ts', 'tools/a.js'].map(rulesOf)).toEqual([
    ['curly'],
    ['curly', 'eqeqeq'],
    ['eqeqeq'],
    ['curly', 'eqeqeq', 'yoda'],
    ['no-var'],
  ]);
  expect(await linted(['built/a.js', 'app/built/a.js'])).toEqual(['built/a.js']);
});

test('a nested file that is migrated takes in those above it', async () => {
  const { rulesOf } = await migrated({ 'app/.eslintrc.yaml': '', ...CASCADE }, 'app');
  expect(['app/a.ts', 'app/i/a.ts'].map(rulesOf)).toEqual([
    ['curly', 'eqeqeq'],
    ['curly', 'eqeqeq', 'yoda'],
  ]);
});

test('ignores follow the rules of .gitignore, and take in what starts with a dot', async () => {
  const { linted } = await migrated({
    '.eslintrc.json': { root: true, ignorePatterns: ['*.gen.ts', '!.storybook'] },
    '.eslintignore': '# Output\r\ndist/\r\n!dist/keep.js\r\n/vendor/**\r\n!vendor/ours.js\r\n!src\r\n',
  });
  const kept = ['.storybook/a.js', 'vendor/ours.js', 'src/vendor/a.js'];
  const ignored = ['.cache/a.js', 'src/a.gen.ts', 'a/dist/b.js', 'dist/keep.js', 'vendor/a.js'];
  expect(await linted([...kept, ...ignored])).toEqual(kept);
});

test('a monorepo may ignore all at the top and take it back in each package', async () => {
  const { linted, rulesOf } = await migrated({
    '.eslintrc.json': { root: true, ignorePatterns: ['**/*'], rules: { curly: 2 } },
    'libs/a/.eslintrc.json': { extends: '../../.eslintrc.json', ignorePatterns: ['!**/*'], rules: { yoda: 2 } },
  });
  expect(await linted(['a.ts', 'libs/a/src/a.ts', 'libs/b/a.ts'])).toEqual(['libs/a/src/a.ts']);
  expect(rulesOf('libs/a/src/a.ts')).toEqual(['curly', 'yoda']);
});

test('environments, globals and the source type carry over', async () => {
  const { settingsOf, notes } = await migrated({
    '.eslintrc.json': {
      root: true,
      env: { browser: true, es2022: true, 'robot/globals': true, 'gone/globals': true },
      globals: { APP: false, state: 'writeable' },
      overrides: [
        { files: 'server/**', env: { browser: false, node: true }, globals: { APP: 'off' } },
        { files: 'esm/**', parserOptions: { sourceType: 'module' } },
      ],
    },
    ...installed('eslint-plugin-robot', { environments: { globals: { globals: { robot: false } } } }),
  });
  expect(settingsOf('a.js')).toMatchObject({
    environments: ['browser'],
    globals: { APP: 'readonly', state: 'writable', robot: 'readonly' },
    sourceType: 'script',
  });
  expect(settingsOf('server/a.js')).toMatchObject({
    environments: ['node'],
    globals: { APP: 'off' },
    sourceType: 'commonjs',
  });
  expect(settingsOf('esm/a.js').sourceType).toBe('module');
  expect(notes).toEqual([expect.stringContaining('"gone/globals" was not found')]);
});

test('the globals that the source uses stay as the installed ESLint knew them', async () => {
  const { settingsOf } = await migrated({
    '.eslintrc.json': {
      root: true,
      env: { es6: true, node: true },
      overrides: [
        { files: 'web/**', env: { browser: true, es2020: true } },
        { files: 'typed/**', parser: '@typescript-eslint/parser' },
      ],
    },
    'a.js': 'process.exit(navigator, BigInt, Promise, openDatabase, host.WeakRef);',
    ...installed('eslint', '{}', '8.57.1'),
    ...installed('@eslint/eslintrc'),
    ...installed('globals', { node: { process: false }, browser: { navigator: false, openDatabase: false } }),
  });
  expect(settingsOf('a.js').globals).toEqual({ BigInt: 'off', navigator: 'off' });
  expect(settingsOf('web/a.js').globals).toEqual({ openDatabase: 'readonly' });
  expect(settingsOf('typed/a.js').globals).toEqual({});
  expect(settingsOf('a.ts').globals).toEqual({});
});

test("ESLint's and typescript-eslint's configs become presets, with neither installed", async () => {
  const { config, rulesOf, runners } = await migrated({
    '.eslintrc.json': {
      root: true,
      extends: ['eslint:recommended', 'plugin:@typescript-eslint/recommended-requiring-type-checking'],
      overrides: [{ files: '*.js', extends: 'plugin:@typescript-eslint/disable-type-checked' }],
    },
  });
  expect(config.extends).toEqual(['js-recommended', 'recommended-type-checked']);
  expect(config.rules).toMatchObject({ 'no-useless-assignment': 'off', 'no-constant-binary-expression': 'off' });
  expect(runners).toMatchObject({ 'no-extra-semi': 'formatter', 'no-inner-declarations': 'native' });
  const someOf = (file) => rulesOf(file).filter((id) => ['no-undef', 'no-floating-promises'].includes(id));
  expect(['a.js', 'a.ts'].map(someOf)).toEqual([['no-undef'], ['no-floating-promises']]);
});

test.each([
  [{ extends: 'airbnb' }, '.eslintrc.json: extends: "airbnb" needs eslint-config-airbnb, which is not installed.'],
  [{ extends: 'plugin:react/all' }, 'needs eslint-plugin-react, which is not installed.'],
  [{ extends: './gone' }, 'The file "./gone" was not found.'],
  [{ extends: './.eslintrc.json' }, 'extends this config in turn.'],
  [{ rules: { curly: 'eror' } }, '.eslintrc.json: rules.curly: Expected'],
  [{ overrides: {} }, '.eslintrc.json: overrides: Expected a list'],
])('%j is refused', async (config, message) => {
  await expect(migrated({ '.eslintrc.json': { root: true, ...config } })).rejects.toThrow(message);
});
