import { expect, test } from 'vitest';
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
  const { config, fates } = await eslintrc({ rules: { 'import/first': 2 } });
  expect([config.plugins, config.rules, fates]).toEqual([
    undefined,
    { 'import/first': 'error' },
    { 'import/first': 'native' },
  ]);
});

test.each([{ webpack: {} }, { node: { paths: ['src'] } }])('the plugin stays for the resolver %j', async (resolver) => {
  const { fates } = await eslintrc({ settings: { 'import/resolver': resolver }, rules: { 'import/first': 2 } });
  expect(fates).toEqual({ 'import/first': 'plugin' });
});

test('another plugin under the same prefix stays', async () => {
  const { fates } = await migrated({
    'eslint.config.cjs': 'module.exports = { plugins: { import: require("lite") }, rules: { "import/first": 2 } };',
    ...installed('lite', pluginWith('first')),
  });
  expect(fates).toEqual({ 'import/first': 'plugin' });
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
  expect(JSON.stringify(config.plugins)).toContain('"eslint-plugin-long"');
  expect(config.settings).toEqual({ 'import/resolver': { 'eslint-import-resolver-own': true } });
});

test('a plugin that a config merges from two is named by their packages', async () => {
  const { config, account } = await migrated({
    'eslint.config.cjs': `const rules = { ...require('eslint-plugin-big').rules, ...require('eslint-plugin-small').rules };
      module.exports = { plugins: { both: { rules } }, rules: { 'both/c': 1, 'both/a': 2, 'both/b': 2 } };`,
    ...installed('eslint-plugin-big', pluginWith('a', 'b')),
    ...installed('eslint-plugin-small', pluginWith('c')),
  });
  expect(JSON.stringify(config.plugins)).not.toContain('#');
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
  expect(JSON.stringify(config.plugins)).toMatch(/"eslint-plugin-dual".*"eslint-plugin-old"/);
});
