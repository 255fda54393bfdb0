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
    'global-require': 2,
    '@typescript-eslint/explicit-function-return-type': 2,
  },
};

const PROBLEMS = ['src/a.ts:2 explicit-function-return-type', 'src/a.ts:3 eqeqeq', 'src/b.js:3 eqeqeq'];

test('`check` points to `migrate`, which accounts for each rule and writes a config once', () => {
  const { run, check, read, at } = project({ ...SOURCES, '.eslintrc.json': ESLINTRC, 'tslint.json': {} });
  expect(check().stderr).toContain('not those of .eslintrc.json. To use them, run `tslint-ng migrate`');

  const summary = `.eslintrc.json turns on 5 rules: 3 built in, 2 not run.
Lost:
  Since it would run from ESLint 8 or later, which is not installed: global-require
  Left to a formatter: semi
Notes:
  tslint.json was not read. For its rules, add "./tslint.json" to "extends".
Tried on 2 files: no rule failed.
`;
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
  global-require (it would run from ESLint 8 or later, which is not installed)

Notes:
  tslint.json was not read. For its rules, add "./tslint.json" to "extends".

${summary}`);
  expect(fs.existsSync(at(CONFIG))).toBe(false);

  expect(run(['migrate']).stdout.split('Next, run')[0]).toBe(`${summary}\nWrote ${CONFIG}.\n`);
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
  expect(stderr).toMatch(
    /^tslint-ng: \.eslintrc\.json: Unsupported, and not run: global-require\. .* semi\. [^\n]*\n$/,
  );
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
  expect(stdout).toContain('Since its plugin has no such rule: odd/b');
  expect(stdout).toContain('The option call of odd/a is not supported');
  expect(stdout).toContain('The setting "b" was left out');
  expect(read('tslint-ng.config.mjs')).toBe(`export default {
  "version": 1,
  "plugins": {
    "known": { "from": "eslint-plugin-known", "types": false },
    "odd": { "from": "odd-name", "types": false },
    "local": { "from": "./rules.mjs", "types": false },
    "inline": { "from": "./eslint.config.mjs#inline", "types": false }
  },
  "unusedDisableComments": "warn",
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

test("a core rule that we lack runs from the project's ESLint, and a rule about layout does not", () => {
  const { run, check, at } = project({
    'a.js': 'export const load = () => require("a")\n',
    'eslint.config.cjs': 'module.exports = [{ rules: { "global-require": 2, semi: 2 } }];',
  });
  fs.symlinkSync(fileURLToPath(new URL('../../../node_modules', import.meta.url)), at('node_modules'), 'junction');
  expect(run(['migrate']).stdout).toContain('2 rules: 1 from ESLint, 1 not run.');
  expect(check(['a.js']).problems).toEqual(['a.js:1 global-require']);
});

test('the summary names a rule that fails, the files that are left, and the packages', () => {
  const failing = '{ create: () => ({ Program() { throw new Error("Out of order."); } }) }';
  const { run } = project({
    'a.js': '',
    'docs/a.md': '',
    'docs/old/a.md': '',
    'a.css': '',
    'package.json': { devDependencies: { eslint: '', 'eslint-plugin-own': '', 'eslint-config-team': '', vite: '' } },
    ...installed('eslint-plugin-own', `{ rules: { a: ${failing} } }`),
    'eslint.config.cjs': `module.exports = [
      { ignores: ['docs/old'] },
      { files: ['**/*.md'] },
      { files: ['*.js'], plugins: { own: require('eslint-plugin-own') }, rules: { 'own/a': 2 } },
    ];`,
  });
  const { status, stdout } = run(['migrate']);
  expect(status).toBe(0);
  expect(stdout).toContain('Linted by ESLint, and not by tslint-ng: 1 .md file\n');
  expect(stdout).toContain('what is lost: eslint-config-team\nMust stay installed: eslint eslint-plugin-own\n');
  expect(stdout).toMatch(/Tried on 2 files: it failed.*\n {2}a\.js: .*own\/a.*Out of order/);
});

test('the errors in eslint-suppressions.json become a baseline, unless there are more than it counts', () => {
  const { run, check } = project({
    'a.ts': 'let a: any;\na == a;\n',
    'b.ts': 'b == b;\nb == b;\n',
    'eslint.config.cjs': 'module.exports = [{ rules: { eqeqeq: 2, "@typescript-eslint/no-explicit-any": 2 } }];',
    'eslint-suppressions.json': {
      'a.ts': { '@typescript-eslint/no-explicit-any': { count: 1 } },
      'b.ts': { eqeqeq: { count: 1 } },
      'gone.ts': { eqeqeq: { count: 1 } },
    },
  });
  expect(run(['migrate']).stdout).toContain('became tslint-ng.baseline.json, which lists 1 problem. 1 count was');
  expect(check().problems).toEqual(['a.ts:2 eqeqeq', 'b.ts:1 eqeqeq', 'b.ts:2 eqeqeq']);
});

test('a workspace keeps its shared config shared, and works in another folder with plugins that only that has', () => {
  const rule = `{ meta: { schema: false }, create: (context) => ({ Program(node) {
    if (require('fs').existsSync(context.options[0])) context.report({ node, message: 'Found.' });
  } }) }`;
  const packages = { a: 'base', b: 'web', c: 'web' };
  const { run, check, read, at, write } = project({
    'old/package.json': { workspaces: ['packages/*'] },
    'old/data.txt': '',
    'old/tool.js': 'debugger;',
    'old/packages/lint/package.json': { name: '@repo/lint', devDependencies: { 'eslint-plugin-own': '' } },
    'old/packages/lint/node_modules/eslint-plugin-own/index.js': `module.exports = { rules: { a: ${rule} } };`,
    'old/packages/lint/base.js': `module.exports = [{
      plugins: { own: require('eslint-plugin-own') },
      rules: { 'own/a': [2, require('path').join(__dirname, '../../data.txt')] },
    }];`,
    'old/packages/lint/web.js': 'module.exports = [...require("./base.js"), { rules: { eqeqeq: 2 } }];',
  });
  for (const [name, entry] of Object.entries(packages)) {
    const own = name === 'c' ? ', { rules: { "no-debugger": 2 } }' : '';
    write({
      [`old/packages/${name}/package.json`]: { devDependencies: { '@repo/lint': 'workspace:*' } },
      [`old/packages/${name}/eslint.config.js`]: `module.exports = [require('@repo/lint/${entry}.js')${own}];`,
      [`old/packages/${name}/a.js`]: '\na == b;\ndebugger;',
    });
  }
  const link = (root) => {
    fs.rmSync(at(`${root}/node_modules`), { recursive: true, force: true });
    fs.mkdirSync(at(`${root}/node_modules/@repo`), { recursive: true });
    fs.symlinkSync(at(`${root}/packages/lint`), at(`${root}/node_modules/@repo/lint`), 'junction');
  };
  link('old');
  expect(run(['migrate'], { cwd: 'old' }).stdout).toMatch(/^3 configs turn on 3 rules[^]*no rule failed/);
  expect(read('old/packages/lint/tslint-ng.shared.mjs')).toContain('"own/a": ["error", here("../../data.txt")]');
  expect(JSON.parse(read('old/packages/lint/tslint-ng.web.json'))).toMatchObject({ rules: { eqeqeq: 'error' } });
  expect(JSON.parse(read(`old/packages/b/${CONFIG}`))).toEqual({ version: 1, extends: ['../lint/tslint-ng.web.json'] });

  fs.renameSync(at('old'), at('new'));
  link('new');
  expect(
    check(['new/tool.js', 'new/packages/*/a.js']).problems.map((each) => each.slice('new/packages/'.length)),
  ).toEqual([
    'a/a.js:1 own/a',
    ...['b/a.js:1 own/a', 'b/a.js:2 eqeqeq'],
    ...['c/a.js:1 own/a', 'c/a.js:2 eqeqeq', 'c/a.js:3 no-debugger'],
  ]);
});

test.each([
  [{}, [], 'This folder has no config of ESLint or TSLint.'],
  [{}, ['gone.json'], 'There is no file gone.json.'],
  [{ '.eslintrc': 'root: true', 'eslint-suppressions.json': { a: 1 } }, [], 'It must have a count'],
  [{ 'eslint.config.js': 'import "gone";' }, [], 'eslint.config.js could not be loaded: '],
  [{ '.eslintrc.yml': 'root: true', 'tslint-ng.config.ts': '' }, ['--force'], 'Remove it first.'],
])('`migrate` refuses %j %j', (files, args, message) => {
  const { run, at } = project(files);
  expect(run(['migrate', ...args])).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(fs.existsSync(at(CONFIG))).toBe(false);
});
