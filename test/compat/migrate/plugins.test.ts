import { expect, test } from 'vitest';
import { Folders } from '../../../src/base/files/folders.ts';
import { ConfigFinder } from '../../../src/config/finder.ts';
import { project } from '../../support/project.ts';
import { installed, migrated, ruleAgainst } from './support.ts';

const pluginWith = (...names) => `{ rules: { ${names.map((name) => `'${name}': ${ruleAgainst('Program')}`).join()} } }`;
const IMPORT_PLUGIN = installed(
  'eslint-plugin-import',
  pluginWith('named', 'no-unresolved', 'extensions', 'first', 'rare'),
);
const eslintrc = (config, choices) =>
  migrated({ '.eslintrc.json': { root: true, plugins: ['import'], ...config }, ...IMPORT_PLUGIN }, '.', choices);

test('an import plugin gets what TypeScript needs, and leaves to the compiler what that covers', async () => {
  const { config, rulesOf } = await migrated({
    '.eslintrc.json': {
      root: true,
      plugins: ['import'],
      settings: { 'import/resolver': { node: { extensions: ['.js'] } } },
      rules: {
        'import/named': 2,
        'import/no-unresolved': 2,
        'import/extensions': [2, 'always', { js: 'never' }],
        'import/rare': 2,
      },
    },
    ...IMPORT_PLUGIN,
    ...installed('eslint-import-resolver-typescript'),
  });
  expect(config.settings).toEqual({
    'import/extensions': expect.arrayContaining(['.js', '.ts']),
    'import/resolver': { typescript: true, node: { extensions: ['.js', '.ts', '.tsx', '.mts', '.cts'] } },
  });
  expect(config.rules['import/extensions']).toEqual(['error', 'always', { js: 'never', ts: 'never' }]);
  expect(rulesOf('a.js')).toContain('import/named');
  // The compiler says nothing about `import "./gone.css"`.
  expect(rulesOf('a.ts')).toEqual(['import/extensions', 'import/no-unresolved', 'import/rare']);
});

test('an import plugin that is set up for TypeScript is left as it is', async () => {
  const settings = { 'import/resolver': { typescript: {} } };
  const { config, rulesOf } = await eslintrc({ settings, rules: { 'import/named': 2, 'import/rare': 2 } });
  expect([config.settings, rulesOf('a.ts')]).toEqual([settings, ['import/named', 'import/rare']]);
});

test('a built-in rule takes the place of the same rule of its plugin', async () => {
  const { config, runners } = await eslintrc({ rules: { 'import/first': 2 } });
  expect([config.plugins, config.rules, runners]).toEqual([
    undefined,
    { 'import/first': 'error' },
    { 'import/first': 'native' },
  ]);
});

test.each([{ webpack: {} }, { node: { paths: ['src'] } }])('the plugin stays for the resolver %j', async (resolver) => {
  const { runners } = await eslintrc({ settings: { 'import/resolver': resolver }, rules: { 'import/first': 2 } });
  expect(runners).toEqual({ 'import/first': 'plugin' });
});

test('another plugin under the same prefix stays', async () => {
  const { runners } = await migrated({
    'eslint.config.cjs': 'module.exports = { plugins: { import: require("lite") }, rules: { "import/first": 2 } };',
    ...installed('lite', pluginWith('first')),
  });
  expect(runners).toEqual({ 'import/first': 'plugin' });
});

test('with `builtInOnly`, the other rules are lost', async () => {
  const rules = { 'import/first': 2, 'import/rare': 2, 'global-require': 2, 'react/jsx-uses-react': 2 };
  const { config, account, rulesOf } = await eslintrc({ rules }, { builtInOnly: true });
  expect([config.plugins, rulesOf('a.js')]).toEqual([undefined, ['import/first']]);
  expect(config.settings.react).toEqual({ pragma: 'React' });
  const lost = account.filter(({ detail }) => detail === 'it is not built in');
  expect(lost.map(({ name }) => name)).toEqual(['import/rare', 'global-require']);
});

test('the rules and settings of import-x become those of `import`', async () => {
  const { config, account } = await migrated({
    'flat.json': [{ settings: { 'import-x/internal-regex': '^~' }, rules: { 'import-x/first': 2 } }],
  });
  expect(config).toMatchObject({ settings: { 'import/internal-regex': '^~' }, rules: { 'import/first': 'error' } });
  expect(account).toMatchObject([{ name: 'import-x/first', fate: 'native', becomes: ['import/first'] }]);
});

test('what a shared config brings is named by its package, also where only that config can see it', async () => {
  const inside = (files) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`node_modules/eslint-config-team/${name}`, text]));
  const { config } = await migrated({
    'eslint.config.cjs': 'module.exports = require("eslint-config-team");',
    'package.json': { devDependencies: { 'eslint-config-team': '' } },
    ...installed(
      'eslint-config-team',
      `[{
      plugins: { short: require('eslint-plugin-long') },
      settings: { 'import/resolver': { [require.resolve('eslint-import-resolver-own')]: true } },
      rules: { 'short/a': 2 },
    }]`,
    ),
    'node_modules/eslint-config-team/package.json': { dependencies: { 'eslint-plugin-long': '' } },
    ...inside({ ...installed('eslint-plugin-long', pluginWith('a')), ...installed('eslint-import-resolver-own') }),
  });
  expect(config.plugins.short.from).toBe('eslint-plugin-long');
  expect(config.settings).toEqual({ 'import/resolver': { 'eslint-import-resolver-own': true } });
});

test('a plugin that a config merges from two is named by their packages', async () => {
  const { config, account } = await migrated({
    'eslint.config.cjs': `const rules = { ...require('eslint-plugin-big').rules, ...require('eslint-plugin-small').rules };
      module.exports = { plugins: { both: { rules } }, rules: { 'both/c': 1, 'both/a': 2, 'both/b': 2 } };`,
    ...installed('eslint-plugin-big', pluginWith('a', 'b')),
    ...installed('eslint-plugin-small', pluginWith('c')),
  });
  expect(config.plugins).toMatchObject({ both: { from: 'eslint-plugin-big' }, small: { from: 'eslint-plugin-small' } });
  expect(config.rules).toEqual({ 'both/a': 'error', 'both/b': 'error', 'small/c': 'warn' });
  expect(account).toContainEqual({ name: 'both/c', fate: 'plugin', becomes: ['small/c'] });
});

test("a plugin is known by its package's build for `import`, and through `fixupPluginRules`", async () => {
  const { config } = await migrated({
    'eslint.config.mjs': `import dual from 'eslint-plugin-dual';
      const old = { rules: { a: { create: function ruleCreate() {} } } };
      export default { plugins: { dual, old }, rules: { 'dual/a': 2, 'old/a': 2 } };`,
    ...installed('eslint-plugin-old', pluginWith('a')),
    ...installed('eslint-plugin-dual', pluginWith('a')),
    'node_modules/eslint-plugin-dual/package.json': { exports: { import: './index.mjs', require: './index.js' } },
    'node_modules/eslint-plugin-dual/index.mjs': 'export default { rules: { a: { create() { return {}; } } } };',
  });
  expect(config.plugins).toMatchObject({ dual: { from: 'eslint-plugin-dual' }, old: { from: 'eslint-plugin-old' } });
});

test.each(['import', 'import-x'])(
  'only the rules that we lack are taken from %s, under their names',
  async (prefix) => {
    const from = `eslint-plugin-${prefix}`;
    const { config, runners, settingsOf, rulesOf } = await migrated({
      '.eslintrc.json': { root: true, plugins: [prefix], rules: { [`${prefix}/first`]: 2, [`${prefix}/rare`]: 2 } },
      ...installed(from, pluginWith('first', 'rare')),
    });
    expect(config.plugins).toEqual({ [prefix]: { from, only: 'missing', types: false } });
    expect(Object.values(runners)).toEqual(['native', 'plugin']);
    expect(rulesOf('a.js').sort()).toEqual(['import/first', `${prefix}/rare`].sort());
    expect(settingsOf('a.js').plugins[0].rules).toEqual([`${prefix}/rare`]);
  },
);

const parser = { meta: { name: 'typescript-eslint/parser' } };
const typed = { parserOptions: { projectService: true } };

test.each([
  [[{ languageOptions: { parser } }], []],
  [[{ languageOptions: { parser, ...typed } }], ['a.js', 'a.ts', 'test/a.ts']],
  [
    [{ languageOptions: typed }, { files: ['**/*.ts'], languageOptions: { parser } }],
    ['a.ts', 'test/a.ts'],
  ],
  [
    [
      { languageOptions: { parser, parserOptions: { project: true } } },
      { files: ['test/**'], languageOptions: { parserOptions: { project: false } } },
    ],
    ['a.js', 'a.ts'],
  ],
])('a plugin has types where ESLint gave it some, migrated and extended: %j', async (objects, expected) => {
  const files = {
    'eslint.config.cjs': `module.exports = [
      { plugins: { own: require('eslint-plugin-own') }, rules: { 'own/a': 2 } }, ...${JSON.stringify(objects)}];`,
    ...installed('eslint-plugin-own', pluginWith('a')),
  };
  const typedBy = (settingsOf) => ['a.js', 'a.ts', 'test/a.ts'].filter((file) => settingsOf(file).plugins[0].hasTypes);
  expect(typedBy((await migrated(files)).settingsOf)).toEqual(expected);

  const { root, at } = project(files);
  const typedIn = async (config) => {
    const loaded = await new ConfigFinder({ cwd: root, config }, new Folders()).configIn(root);
    return typedBy((file) => loaded.settingsFor(at(file)));
  };
  expect(await typedIn({ extends: './eslint.config.cjs' })).toEqual(expected);
  expect(await typedIn({ extends: './eslint.config.cjs', plugins: { own: 'eslint-plugin-own' } })).toHaveLength(3);
});
