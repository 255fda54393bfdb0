import path from 'node:path';
import { ConfigFinder } from '../../src/config/finder.ts';
import { compileFiles, compileIgnores } from '../../src/config/patterns.ts';
import { Folders } from '../../src/base/files/folders.ts';
import { project } from '../support/project.ts';

const JSON_CONFIG = 'tslint-ng.config.json';

async function settingsOf(files, file = 'a.ts', choice = {}) {
  const { root, at } = project(files);
  const finder = new ConfigFinder({ cwd: root, ...choice }, new Folders());
  return (await finder.configIn(path.dirname(at(file)))).settingsFor(at(file));
}

async function severitiesOf(...args) {
  const { rules } = await settingsOf(...args);
  return Object.fromEntries(Object.entries(rules).map(([name, { severity }]) => [name, severity]));
}

describe('config files', () => {
  const body = '{ rules: { eqeqeq: "warn" } }';
  const json = '// é\n{ "rules": { "eqeqeq": "warn", }, }';

  test.each([
    ['ts', `enum Level { Warn = 'warn' }\nexport default { rules: { eqeqeq: Level.Warn } } satisfies object;`],
    ['ts', `import { level } from './level';\nexport default { rules: { eqeqeq: level } };`],
    ['ts', `import base from './base.json';\nexport default { ...base };`],
    ['mts', `import { level } from './level.js';\nexport default await Promise.resolve({ rules: { eqeqeq: level } });`],
    ['js', `export default ${body};`],
    ['js', `module.exports = ${body};`],
    ['js', `export default Promise.resolve(${body});`],
    [
      'js',
      `export default { overrides: [{ files: '*.ts', ignores: undefined, rules: { eqeqeq: 1, curly: undefined } }] };`,
    ],
    [
      'mjs',
      `import fs from 'node:fs';\nexport default JSON.parse(fs.readFileSync(new URL('base.json', import.meta.url)));`,
    ],
    ['cjs', `module.exports = require('./base.json');`],
    ['cjs', Buffer.from(`\uFEFFmodule.exports = ${body};`, 'utf16le')],
    ['json', json],
    ['json', `\uFEFF${json.replace('\n', '\r\n')}`],
    ['json', Buffer.from(`\uFEFF${json}`, 'utf16le')],
    ['json', Buffer.from(json, 'latin1')],
  ])('.%s: %#', async (extension, text) => {
    const files = { 'level.ts': 'export const level: string = "warn";', 'base.json': { rules: { eqeqeq: 1 } } };
    expect(await severitiesOf({ ...files, [`tslint-ng.config.${extension}`]: text })).toEqual({ eqeqeq: 1 });
  });

  test('only the nearest applies', async () => {
    const files = { [JSON_CONFIG]: { rules: { eqeqeq: 2 } }, [`inner/${JSON_CONFIG}`]: { rules: { 'no-var': 1 } } };
    expect(await severitiesOf(files, 'inner/deep/a.ts')).toEqual({ 'no-var': 1 });
    expect(await severitiesOf(files, 'other/a.ts')).toEqual({ eqeqeq: 2 });
  });

  test('a chosen config takes the place of the nearest, and --rule lies over it', async () => {
    const files = {
      [JSON_CONFIG]: { rules: { 'no-eval': 2 } },
      'configs/.lintrc': { rules: { eqeqeq: 2 }, overrides: [{ files: 'src/*.ts', rules: { 'no-var': 2 } }] },
    };
    const choice = { config: 'configs/.lintrc', rules: { eqeqeq: 'warn' } };
    expect(await severitiesOf(files, 'src/a.ts', choice)).toEqual({ eqeqeq: 1, 'no-var': 2 });
  });

  test('extends files and packages, later ones winning', async () => {
    const files = {
      [JSON_CONFIG]: { extends: ['./team/a.json', './team/b', 'common', '@scope/modern/lint'], rules: { eqeqeq: 1 } },
      'team/a.json': { extends: './c.cjs', rules: { eqeqeq: 2, 'no-var': 2 } },
      'team/b.ts': 'export default { rules: { "no-var": 0 } };',
      'team/c.cjs': 'module.exports = { rules: { "no-eval": 1 } };',
      'node_modules/common/package.json': { main: 'config.json' },
      'node_modules/common/config.json': { rules: { 'no-shadow': 2 } },
      'node_modules/@scope/modern/package.json': { type: 'module', exports: { './lint': { import: './lint.js' } } },
      'node_modules/@scope/modern/lint.js': 'export default { rules: { "prefer-const": 1 } };',
    };
    expect(await severitiesOf(files)).toEqual({
      eqeqeq: 1,
      'no-var': 0,
      'no-eval': 1,
      'no-shadow': 2,
      'prefer-const': 1,
    });
  });

  test('a bare severity keeps the options given earlier', async () => {
    const config = {
      rules: { 'no-shadow': ['error', { hoist: 'all' }] },
      overrides: [{ files: '*.ts', rules: { '@typescript-eslint/no-shadow': 'warn' } }],
    };
    const { rules } = await settingsOf({ [JSON_CONFIG]: config });
    expect(rules).toMatchObject({ 'no-shadow': { severity: 1, options: [{ hoist: 'all', builtinGlobals: false }] } });
  });

  test('of two spellings of a rule, the one that is on counts', async () => {
    const rules = {
      'no-shadow': 'off',
      '@typescript-eslint/no-shadow': 'error',
      '@typescript-eslint/no-unused-vars': 'warn',
      'no-unused-vars': 'off',
      '@typescript-eslint/ban-types': 'off',
    };
    expect(await severitiesOf({ [JSON_CONFIG]: { rules } })).toEqual({ 'no-shadow': 2, 'no-unused-vars': 1 });
  });
});

describe('a mistake names the file, the key and the nearest spelling', () => {
  test.each([
    [{ rule: {} }, 'rule: There is no such key. Did you mean "rules"?'],
    [{ rules: { 'no-shadw': 2 } }, 'rules.no-shadw: There is no rule "no-shadw". Did you mean "no-shadow"?'],
    [{ rules: { eqeqeq: 'eror' } }, /rules\.eqeqeq: Expected .* Did you mean "error"\?/],
    [{ rules: { eqeqeq: [] } }, 'rules.eqeqeq: Expected "off"'],
    [
      { rules: { 'no-shadow': [2, { hoisd: 'all' }] } },
      'rules.no-shadow[1].hoisd: There is no such key. Did you mean "hoist"?',
    ],
    [{ rules: { 'no-shadow': [2, { hoist: 'al' }] } }, /no-shadow\[1\]\.hoist: Expected .* Did you mean "all"\?/],
    [{ rules: { 'no-shadow': [2, { allow: 'x' }] } }, 'no-shadow[1].allow: Expected a list, but found "x".'],
    [{ rules: { 'no-var': [2, {}] } }, 'rules.no-var: The rule takes no options.'],
    [{ rules: { 'no-unused-vars': [2, { varsIgnorePattern: '(' }] } }, 'varsIgnorePattern: Invalid regular expression'],
    [{ rules: { 'no-var-requires': 2 } }, 'is deprecated. Use "no-require-imports".'],
    [{ rules: { constructor: 2 } }, 'There is no rule "constructor".'],
    [{ overrides: [{ rules: {} }] }, 'overrides[0]: The key "files" is missing.'],
    [{ overrides: [{ files: [], rules: {} }] }, 'overrides[0].files: Expected a list of at least 1'],
    [{ overrides: [{ files: '*.ts', rules: { eqeq: 2 } }] }, 'overrides[0].rules.eqeq: There is no rule'],
    [{ environments: ['browsr'] }, 'environments[0]: "browsr" is not known. Did you mean "browser"?'],
    [{ globals: { A: 'read-only' } }, /globals\.A: .* Did you mean "readonly"\?/],
    [{ sourceType: 'modul' }, /sourceType: .* Did you mean "module"\?/],
    [{ extends: 'recomended' }, /extends: .* Did you mean "recommended"\?/],
    [{ extends: 'plugin:@typescript-eslint/strict' }, /extends: .* Did you mean "strict"\?/],
    [{ extends: 'eslint:recommended' }, /extends: .* Did you mean "js-recommended"\?/],
    [{ extends: 'team.json' }, /extends: .* Did you mean ".\/team.json"\?/],
    [{ extends: './gone.json' }, 'extends: The file "./gone.json" was not found.'],
    [{ extends: 'fs' }, 'extends: "fs" is no preset and no installed package.'],
    [{ extends: `./${JSON_CONFIG}` }, 'These configs extend each other'],
    [{ version: 2 }, 'version: This tslint-ng reads configs up to version 1.'],
    [[], 'Expected an object, but found an empty list.'],
    ['{\n  "rules": {]\n}', `${JSON_CONFIG}:2:13: This is not valid JSON`],
  ])('%j', async (config, expected) => {
    const loading = settingsOf({ [JSON_CONFIG]: config, 'team.json': {} });
    await expect(loading).rejects.toThrow(expected);
    await expect(loading).rejects.toThrow(JSON_CONFIG);
  });

  test.each([
    ['throw new Error("No luck");', 'tslint-ng.config.ts could not be loaded: No luck'],
    ['export default {', /tslint-ng.config.ts could not be loaded: .*:1:16/],
    ['import "absent";', /could not be loaded: .*absent/],
    ['export const rules = {};', 'It exports no config.'],
    ['const config = {};', 'It exports no config.'],
    ['export default () => ({});', 'Expected an object, but found a function.'],
    [
      'export default { rules: { "no-unused-vars": [2, { varsIgnorePattern: /_/ }] } };',
      'Give its source as a string.',
    ],
  ])('%s', async (text, expected) => {
    await expect(settingsOf({ 'tslint-ng.config.ts': text })).rejects.toThrow(expected);
  });

  test('in a config that is extended', async () => {
    const files = { [JSON_CONFIG]: { extends: './team.json' }, 'team.json': { ignore: [] } };
    await expect(settingsOf(files)).rejects.toThrow('team.json: ignore: There is no such key. Did you mean "ignores"?');
  });

  test('two configs in one folder', async () => {
    await expect(settingsOf({ [JSON_CONFIG]: {}, 'tslint-ng.config.ts': '' })).rejects.toThrow('Keep one.');
  });
});

describe('globs', () => {
  test.each([
    [['dist'], 'packages/a/dist/b.js', true],
    [['dist/'], 'dist/b.js', true],
    [['/dist'], 'packages/dist/b.js', false],
    [['./dist'], 'dist/.hidden/b.js', true],
    [['generated/**'], 'src/generated/a.ts', false],
    [['*.gen.ts', '!keep.gen.ts'], 'src/keep.gen.ts', false],
    [['app/(shop)/[sku]/**'], 'app/(shop)/[sku]/page.tsx', true],
    [['app/(shop)'], 'app/shop/page.tsx', false],
    [['*.@(js|jsx)'], 'a.jsx', true],
    [[''], 'a.ts', false],
  ])('ignores %j and %s: %s', (patterns, file, expected) => expect(compileIgnores(patterns)(file)).toBe(expected));

  test.each([
    [['**/*.js'], [], 'chart.js/index.ts', false],
    [['src/*'], [], 'src/deep/a.ts', false],
    [['packages/*/test'], [], 'packages/a/test/deep/b.ts', true],
    [['packages/*/'], [], 'packages/a/b.ts', true],
    [['.'], [], 'src/a.ts', true],
    [['!*.test.ts'], [], 'src/a.ts', true],
    [['!*.test.ts'], [], 'src/a.test.ts', false],
    [['*.ts'], ['legacy'], 'legacy/a.ts', false],
    [['*.ts'], ['legacy', '!legacy/a.ts'], 'legacy/a.ts', true],
  ])('files %j less %j and %s: %s', (files, ignores, file, expected) => {
    expect(compileFiles(files, ignores)(file)).toBe(expected);
  });
});

test('"detect" takes the version of React that is installed', () => {
  const made = project({
    'tslint-ng.config.json': { settings: { react: { version: 'detect' } }, rules: { 'react/no-deprecated': 2 } },
    'a.js': 'ReactDOM.render(app, root);',
  });
  const problemsWith = (version) => (
    made.write({ 'node_modules/react/package.json': { version } }),
    made.check().problems
  );
  expect(problemsWith('17.0.2')).toEqual([]);
  expect(problemsWith('18.3.1')).toEqual(['a.js:1 react/no-deprecated']);
});
