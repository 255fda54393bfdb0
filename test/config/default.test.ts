import { project, tsconfig } from '../support/project.ts';

const ORDINARY = {
  'build.cjs': 'const fs = require("fs");\nmodule.exports = (file) => fs.readFileSync(file.path, __dirname);\n',
  'page.js': 'export function show(user) {\n  document.title = user.name + process.env.SUFFIX;\n}\n',
  'page.test.js': 'describe("page", () => it("shows", () => expect(1).toBe(1)));\n',
  'typo.js': 'windw.close();\ndescribe();\n',
  'main.ts': 'export const version: unknown = APP_VERSION;\nPromise.resolve();\n',
};

test('the default config does not flood an ordinary project, and `init` writes the same settings', () => {
  const { check, run } = project(ORDINARY);
  const problems = ['main.ts:2 no-floating-promises', 'typo.js:1 no-undef', 'typo.js:2 no-undef'];
  expect(check().problems).toEqual(problems);
  expect(run(['init'])).toMatchObject({ status: 0, stdout: expect.stringContaining('tslint-ng.config.json') });
  expect(check().problems).toEqual(problems);
  expect(run(['init'])).toMatchObject({ status: 2, stderr: expect.stringContaining('already exists') });
});

test("named in a config, js-recommended knows only the language's, the tsconfig's and the config's globals", () => {
  const uses = 'void Map;\nvoid HTMLElement;\nvoid process;\nvoid APP;\nvoid describe;\n';
  const { check } = project({
    'tslint-ng.config.json': {
      extends: 'js-recommended',
      globals: { APP: 'readonly' },
      overrides: [{ files: 'server', environments: ['node', 'vitest'], globals: { APP: 'off' } }],
    },
    'tsconfig.json': tsconfig(),
    'plain.ts': uses,
    'server/a.ts': uses,
    'web/tsconfig.json': tsconfig({ lib: ['ESNext', 'DOM'] }),
    'web/a.ts': uses,
  });
  expect(check().problems.map((problem) => problem.replace(' no-undef', ''))).toEqual([
    ...['plain.ts:2', 'plain.ts:3', 'plain.ts:5'],
    ...['server/a.ts:2', 'server/a.ts:4'],
    ...['web/a.ts:3', 'web/a.ts:5'],
  ]);
});

test('rules that demand TypeScript syntax stay quiet in JavaScript', () => {
  const rules = ['explicit-function-return-type', 'explicit-module-boundary-types', 'explicit-member-accessibility'];
  const code = 'export class A {\n  run(a) {}\n}\n';
  const { check } = project({
    'tslint-ng.config.json': { rules: Object.fromEntries(rules.map((name) => [name, 'error'])) },
    'a.js': code,
    'b.ts': code,
  });
  expect(new Set(check().problems)).toEqual(new Set(rules.map((name) => `b.ts:2 ${name}`)));
});

test('sourceType decides how top-level names are scoped', () => {
  const { check } = project({
    'tslint-ng.config.json': {
      rules: { 'no-redeclare': 'error', 'no-undef': 'error' },
      overrides: [
        { files: 'script.js', sourceType: 'script' },
        { files: 'common.js', sourceType: 'commonjs' },
      ],
    },
    ...Object.fromEntries(['common.js', 'module.js', 'script.js'].map((name) => [name, 'var Map;\nrequire("a");\n'])),
  });
  expect(check().problems).toEqual(['module.js:2 no-undef', 'script.js:1 no-redeclare', 'script.js:2 no-undef']);
});

test('a config that turns on no rule does not pass silently', () => {
  const { check } = project({ 'tslint-ng.config.json': { ignores: ['dist'] }, 'a.ts': 'var a;' });
  expect(check()).toMatchObject({ status: 0, problems: [], stderr: expect.stringContaining('turns on no rule') });
});

test("`init` adds the presets that fit the dependencies, also those of a workspace's packages", () => {
  const { run, read } = project({
    'package.json': { workspaces: ['web'], devDependencies: { 'eslint-plugin-import-x': '4' } },
    'web/package.json': { dependencies: { react: '19', 'react-dom': '19' } },
  });
  expect(run(['init']).stdout).toContain('for your dependencies');
  expect(JSON.parse(read('tslint-ng.config.json')).extends.slice(2)).toEqual(['react', 'jsx-a11y', 'import']);
});
