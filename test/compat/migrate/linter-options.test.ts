import { expect, test } from 'vitest';
import { installed, migrated } from './support.ts';

const flat = (objects, files = {}) => migrated({ 'flat.json': objects, ...files });

test('unused disable comments are reported as that ESLint did', async () => {
  const script = { 'package.json': { scripts: { lint: 'tsc && eslint . --report-unused-disable-directives' } } };
  const translations = [
    await flat([]),
    await flat([], installed('eslint', '{}', '8.57.0')),
    await flat([{ linterOptions: { reportUnusedDisableDirectives: 'error' } }]),
    await flat([{ linterOptions: { reportUnusedDisableDirectives: false } }]),
    await migrated({ '.eslintrc.json': { root: true } }),
    await migrated({ '.eslintrc.json': { root: true, reportUnusedDisableDirectives: true } }),
    await migrated({ '.eslintrc.json': { root: true }, ...script }),
  ];
  expect(translations.map((each) => each.unusedDisableComments).join()).toBe('warn,off,error,off,off,warn,error');
});

test('`noInlineConfig` holds for the same files', async () => {
  const { settingsOf } = await flat([{ files: ['src/**'], linterOptions: { noInlineConfig: true } }]);
  expect(['src/a.js', 'a.js'].map((file) => settingsOf(file).inlineConfig)).toEqual([false, true]);
});

test.each([
  [{ project: './tsconfig.json' }, undefined],
  [{ project: ['./tsconfig.json', './packages/*/tsconfig.json'] }, undefined],
  [{ project: true }, undefined],
  [{ project: 'tsconfig.lint.json' }, './tsconfig.lint.json'],
  [{ project: ['tsconfig.*.json', 'tsconfig.json'] }, ['./tsconfig.lint.json', './tsconfig.json']],
  [{ project: 'tsconfig.json', tsconfigRootDir: 'packages/a' }, './packages/a/tsconfig.json'],
])('`parserOptions` %j is kept where our search would find another tsconfig', async (parserOptions, project) => {
  const files = { 'tsconfig.json': {}, 'tsconfig.lint.json': {}, 'packages/a/tsconfig.json': {} };
  expect((await flat([{ languageOptions: { parserOptions } }], files)).config.project).toEqual(project);
});

test('a tsconfig that is missing is named', async () => {
  const { config, notes } = await flat([{ languageOptions: { parserOptions: { project: 'gone.json' } } }]);
  expect([config, notes]).toEqual([{}, ['parserOptions.project names gone.json, which was not found.']]);
});

test('eslint-plugin-only-warn makes each error a warning', async () => {
  const { config } = await flat([{ plugins: { onlyWarn: {} }, rules: { eqeqeq: 2 } }]);
  expect(config.rules).toEqual({ eqeqeq: 'warn' });
});
