import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { expect, test } from 'vitest';
import { migrated } from './support.ts';

/** As data, so that no test loads typescript-eslint a second time. */
function flat(...objects) {
  const data = defineConfig(objects).map(({ files, ignores, rules, languageOptions }) => {
    return { files, ignores, rules, languageOptions: languageOptions && { globals: languageOptions.globals } };
  });
  return migrated({ 'flat.json': data });
}

test.each([
  ['recommended', 'recommended'],
  ['strictTypeChecked', 'strict-type-checked'],
  ['stylistic', 'stylistic'],
  ['all', 'all'],
])("typescript-eslint's %s stays a preset", async (theirs, ours) => {
  expect((await flat(tseslint.configs[theirs])).config).toEqual({ extends: [ours] });
});

test('only what differs from the presets is written', async () => {
  const { config } = await flat(
    { ignores: ['dist', '**/*.gen.ts'] },
    js.configs.recommended,
    tseslint.configs.recommendedTypeChecked,
    tseslint.configs.stylistic,
    { rules: { '@typescript-eslint/no-explicit-any': 'warn', 'no-empty': 'off', 'no-debugger': 'error', curly: 0 } },
    { files: ['test/**'], ignores: ['**/*.d.ts'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  );
  expect(config).toEqual({
    extends: ['js-recommended', 'recommended-type-checked', 'stylistic'],
    ignores: ['./dist', '*.gen.ts'],
    rules: { 'no-empty': 'off', 'no-explicit-any': 'warn' },
    overrides: [{ files: ['test/**'], ignores: ['*.d.ts'], rules: { 'no-explicit-any': 'off' } }],
  });
});

test('presets for some files stay presets', async () => {
  const files = ['src/**/*.{ts,tsx}'];
  const { config } = await flat({ files, extends: [js.configs.recommended, tseslint.configs.strict] });
  expect(config).toEqual({ overrides: [{ files, extends: ['js-recommended', 'strict'] }] });
});

test('sets of globals get their names back, also from another version, and a short list stays a list', async () => {
  const olderBrowser = Object.fromEntries(Object.entries(globals.browser).slice(200));
  const { config } = await flat(
    { languageOptions: { globals: { ...olderBrowser, ...globals.node, ...globals.es2021, APP: true } } },
    { files: ['test/**'], languageOptions: { globals: { describe: false, it: false, test: false } } },
  );
  expect(config).toEqual({
    environments: ['browser', 'node'],
    globals: { APP: 'writable' },
    overrides: [{ files: ['test/**'], globals: { describe: 'readonly', it: 'readonly', test: 'readonly' } }],
  });
});

test('reads promises, nested lists and TypeScript, and a nested config replaces the outer one', async () => {
  const { rulesOf, notes } = await migrated({
    'eslint.config.ts': `const level: number = await Promise.resolve(2);
      export default Promise.resolve([
        [[{ rules: { curly: level } }]],
        { files: [() => true], rules: { yoda: 2 } },
      ]);`,
    'web/eslint.config.cjs': 'module.exports = { files: ["src/*.ts"], rules: { eqeqeq: 2 } };',
  });
  expect(['a.ts', 'web/a.ts', 'web/src/a.ts'].map(rulesOf)).toEqual([['curly'], [], ['eqeqeq']]);
  expect(notes).toEqual([expect.stringContaining('A function')]);
});

test('the globs of a config further up keep their meaning', async () => {
  const objects = [
    { ignores: ['packages/*/dist', 'src'] },
    { files: ['packages/{a,b/c}/src/**'], rules: { curly: 2 } },
  ];
  const { config } = await migrated(
    { 'eslint.config.cjs': `module.exports = ${JSON.stringify(objects)};` },
    'packages/a',
  );
  expect(config).toEqual({ ignores: ['./dist'], overrides: [{ files: ['src/**'], rules: { curly: 'error' } }] });
});

test("typescript-eslint's rules are ours under any prefix", async () => {
  const plugins = { ts: { meta: tseslint.plugin.meta } };
  const { config } = await migrated({ 'flat.json': [{ plugins, rules: { 'ts/no-explicit-any': 2 } }] });
  expect(config).toEqual({ rules: { 'no-explicit-any': 'error' } });
});

test('many overlapping overrides give no more than they were', async () => {
  const overrides = Array.from({ length: 40 }, (_, index) => ({
    files: [`**/part${index}/**`],
    rules: { '@typescript-eslint/no-unused-vars': index % 2 ? 'off' : ['warn', { argsIgnorePattern: `^${index}` }] },
  }));
  const { config } = await flat(js.configs.recommended, tseslint.configs.recommended, ...overrides);
  expect(config.overrides).toHaveLength(40);
});

test.each([
  [[{}, null], 'flat.json: [1]: Expected an object'],
  [[{ env: {} }], 'flat.json: [0].env: A flat config has no such key.'],
  [[{ files: '*.ts' }], 'flat.json: [0].files: Expected a list'],
])('%j is refused', async (objects, message) => {
  await expect(migrated({ 'flat.json': objects })).rejects.toThrow(message);
});
