import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { project } from '../../support/project.ts';
import { installed, ruleAgainst } from './support.ts';

const CONFIG = 'tslint-ng.config.json';

const SOURCES = {
  'src/a.ts': 'enum Kind { A }\nexport function f(kind: Kind) {\n  return kind == Kind.A;\n}\n',
  'src/b.js': 'export function f(a) {\n  debugger;\n  return a == 1;\n}\n',
};

const ESLINTRC = {
  root: true,
  rules: {
    eqeqeq: 'warn',
    'no-shadow': 2,
    semi: 2,
    camelcase: 2,
    '@typescript-eslint/explicit-function-return-type': 2,
  },
};

const PROBLEMS = ['src/a.ts:2 explicit-function-return-type', 'src/a.ts:3 eqeqeq', 'src/b.js:3 eqeqeq'];

test('`check` points to `migrate`, which accounts for each rule and writes a config once', () => {
  const { run, check, read, at } = project({ ...SOURCES, '.eslintrc.json': ESLINTRC, 'tslint.json': {} });
  expect(check().stderr).toContain('not those of .eslintrc.json. To use them, run `tslint-ng migrate`');

  const dryRun = run(['migrate', '--dry-run']);
  expect(dryRun).toMatchObject({ status: 0, stderr: '' });
  expect(dryRun.stdout).toBe(`.eslintrc.json turns on 5 rules.

Native (3):
  @typescript-eslint/explicit-function-return-type
  eqeqeq
  no-shadow

Left to a formatter (1):
  semi

Unsupported (1):
  camelcase (it would run from ESLint 8 or later, which is not installed)

Notes:
  tslint.json was not read. For its rules, add "./tslint.json" to "extends".
`);
  expect(fs.existsSync(at(CONFIG))).toBe(false);

  expect(run(['migrate']).stdout).toBe(`${dryRun.stdout}\nWrote ${CONFIG}. Next, run \`tslint-ng check\`.\n`);
  expect(check()).toMatchObject({ problems: PROBLEMS, stderr: '' });

  const written = read(CONFIG);
  fs.writeFileSync(at(CONFIG), '{}');
  expect(run(['migrate'])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('Pass --force') });
  expect(read(CONFIG)).toBe('{}');
  expect(run(['migrate', '--force']).status).toBe(0);
  expect(read(CONFIG)).toBe(written);
});

test('`extends` gives the same reports, and one notice of what does not run', () => {
  const { check } = project({ ...SOURCES, '.eslintrc.json': ESLINTRC, [CONFIG]: { extends: ['./.eslintrc.json'] } });
  const { problems, stderr } = check();
  expect(problems).toEqual(PROBLEMS);
  expect(stderr).toMatch(/^tslint-ng: \.eslintrc\.json: Unsupported, and not run: camelcase\. .* semi\. [^\n]*\n$/);
});

test('shared configs of either format mix with presets and with the keys of the config', () => {
  const { check } = project({
    ...SOURCES,
    ...installed('eslint-config-old', { rules: { eqeqeq: 2, 'no-debugger': 0, curly: 2 } }),
    ...installed('@acme/lint', [{ files: ['**/*.ts'], rules: { eqeqeq: 0, 'no-magic-numbers': 2 } }]),
    'team.json': { env: { node: true }, rules: { 'no-restricted-syntax': [2, 'TSEnumDeclaration'] } },
    [CONFIG]: {
      extends: ['js-recommended', 'eslint-config-old', '@acme/lint', './team.json'],
      rules: { 'no-unused-vars': 0 },
    },
  });
  expect(check()).toMatchObject({ problems: ['src/a.ts:1 no-restricted-syntax', 'src/b.js:3 eqeqeq'], stderr: '' });
});

test('plugins are named by their package, their file or their place in the flat config', () => {
  const { run, check, read } = project({
    'a.js': 'debugger;\nnew Map();\nthis;\n[];\n',
    ...installed('eslint-plugin-known', `{ rules: { a: ${ruleAgainst('DebuggerStatement')} } }`),
    ...installed('odd-name', `{ rules: { a: ${ruleAgainst('NewExpression')} } }`),
    ...installed('shared', '{ plugins: { known: require("eslint-plugin-known") }, rules: { "known/a": 2 } }'),
    'rules.mjs': `export default { rules: { a: ${ruleAgainst('ThisExpression')} } };`,
    'eslint.config.mjs': `import odd from 'odd-name';
      import shared from 'shared';
      import local from './rules.mjs';
      const inline = { rules: { a: ${ruleAgainst('ArrayExpression')} } };
      const rules = { 'odd/a': [2, { names: [/^x/u], call() {} }], 'local/a': 2, 'inline/a': 2, 'odd/b': 2 };
      export default [shared, { plugins: { odd, local, inline, unused: {} }, rules, settings: { a: 1, b() {} } }];`,
  });
  const { stdout } = run(['migrate']);
  expect(stdout).toContain('odd/b (its plugin has no such rule)');
  expect(stdout).toContain('The option call of odd/a is not supported');
  expect(stdout).toContain('The setting "b" was left out');
  expect(read('tslint-ng.config.mjs')).toBe(`export default {
  "version": 1,
  "plugins": {
    "known": "eslint-plugin-known",
    "odd": "odd-name",
    "local": "./rules.mjs",
    "inline": "./eslint.config.mjs#inline"
  },
  "settings": { "a": 1 },
  "rules": {
    "inline/a": "error",
    "known/a": "error",
    "local/a": "error",
    "odd/a": ["error", { "names": [/^x/u] }]
  }
};
`);
  expect(check(['a.js']).problems).toEqual(['a.js:1 known/a', 'a.js:2 odd/a', 'a.js:3 local/a', 'a.js:4 inline/a']);
});

test('an import plugin gets what TypeScript needs, and leaves to the compiler what that covers', () => {
  const rules = ['named', 'no-unresolved', 'extensions'].map((name) => `'${name}': ${ruleAgainst('Program')}`);
  const { run, read } = project({
    ...installed('eslint-plugin-import', `{ rules: { ${rules.join()} } }`),
    ...installed('eslint-import-resolver-typescript'),
    '.eslintrc.json': {
      root: true,
      plugins: ['import'],
      settings: { 'import/resolver': { node: { extensions: ['.js'] } } },
      rules: { 'import/named': 2, 'import/extensions': [2, 'always', { js: 'never' }] },
      overrides: [{ files: '*.ts', rules: { 'import/no-unresolved': 2 } }],
    },
  });
  const { stdout } = run(['migrate']);
  expect(stdout).toContain('import/named (off in TypeScript files)');
  expect(stdout).toContain('Left to the compiler (1):\n  import/no-unresolved');
  const config = JSON.parse(read(CONFIG));
  expect(config.settings).toEqual({
    'import/extensions': expect.arrayContaining(['.js', '.ts']),
    'import/resolver': { typescript: true, node: { extensions: ['.js', '.ts', '.tsx', '.mts', '.cts'] } },
  });
  expect(config.rules['import/extensions']).toEqual(['error', 'always', { js: 'never', ts: 'never' }]);
  expect(config.overrides).toContainEqual({ files: ['*.{ts,tsx,mts,cts}'], rules: { 'import/named': 'off' } });
});

test("a core rule that we lack runs from the project's ESLint, and a rule about layout does not", () => {
  const { run, check, at } = project({
    'a.js': 'export let a_b = 1\n',
    'eslint.config.cjs': 'module.exports = [{ rules: { camelcase: 2, semi: 2 } }];',
  });
  fs.symlinkSync(fileURLToPath(new URL('../../../node_modules', import.meta.url)), at('node_modules'), 'junction');
  expect(run(['migrate']).stdout).toMatch(/ESLint, which must stay installed \(1\):\n {2}camelcase\n/);
  expect(check(['a.js']).problems).toEqual(['a.js:1 camelcase']);
});

test.each([
  [{}, [], 'This folder has no config of ESLint or TSLint.'],
  [{}, ['gone.json'], 'There is no file gone.json.'],
  [{ 'eslint.config.js': 'import "gone";' }, [], 'eslint.config.js could not be loaded: '],
  [{ '.eslintrc.yml': 'root: true', 'tslint-ng.config.ts': '' }, ['--force'], 'Remove it first.'],
])('`migrate` refuses %j %j', (files, args, message) => {
  const { run, at } = project(files);
  expect(run(['migrate', ...args])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(fs.existsSync(at(CONFIG))).toBe(false);
});
