// Installs the package outside the checkout, as a user would.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { validate } from '@cfworker/json-schema';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { project, tsconfig } from '../support/project.ts';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const ADD = { npm: 'npm install --no-audit --no-fund --save-dev', pnpm: 'npx --yes pnpm@10 add --save-dev' };
const SETUPS = ['npm', 'pnpm'].flatMap((manager) => ['5.4', '6.0', '7.1', 'none'].map((version) => [manager, version]));

function shell(command, cwd) {
  // Without what `npm run` and vitest have set for this checkout.
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(?:npm_(?:package|config_local)|VITEST|GIT_)/.test(name),
  );
  const outside = process.env.PATH.split(path.delimiter).filter((folder) => !folder.startsWith(ROOT));
  const env = { ...Object.fromEntries(kept), PATH: outside.join(path.delimiter), NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(command, { cwd, env, shell: true, encoding: 'utf8' });
  return { status, stdout, output: stdout + stderr };
}

function succeed(command, cwd) {
  const { status, stdout, output } = shell(command, cwd);
  expect(status, `${command}\n${output}`).toBe(0);
  return stdout;
}

function installed(manager, packages, files = {}) {
  // pnpm builds a package from git only where the project allows that very commit.
  const onlyBuiltDependencies = packages.filter((name) => name.startsWith('git+')).map((url) => `tslint-ng@${url}`);
  const manifest = { private: true, type: 'module', pnpm: { onlyBuiltDependencies } };
  const p = project({ 'package.json': manifest, ...files });
  succeed(`${ADD[manager]} ${packages.map((name) => `"${name}"`).join(' ')}`, p.root);
  return p;
}

function expectTypedRulesToRun(manager, source, typescript) {
  const p = installed(manager, [source, ...(typescript === 'none' ? [] : [`typescript@${typescript}`])], {
    'tsconfig.json': tsconfig(),
    'src/a.ts': 'export async function save() {}\nsave();\n',
  });
  const { status, stdout, output } = shell('npx tslint-ng check src --format json', p.root);
  expect(status, output).toBe(1);
  expect(JSON.parse(stdout)[0].messages).toMatchObject([{ ruleId: 'no-floating-promises', line: 2 }]);
  const folders = fs.readdirSync(p.at(manager === 'npm' ? 'node_modules' : 'node_modules/.pnpm'));
  expect(folders.filter((name) => /^eslint(?:@|$)/.test(name))).toEqual([]);
  if (typescript === 'none') expect(fs.existsSync(p.at('node_modules/.bin/tsc'))).toBe(false);
  else expect(succeed('npx tsc --version', p.root)).toContain(`Version ${typescript}`);
}

describe('the tarball', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'tslint-ng-pack-'));
  let tarball;
  let names;
  beforeAll(() => {
    const printed = succeed(`npm pack --json --pack-destination "${folder}"`, ROOT);
    const [{ filename, files }] = JSON.parse(printed.slice(printed.search(/^\[/m)));
    [tarball, names] = [path.join(folder, filename), files.map((file) => file.path)];
  });
  afterAll(() => fs.rmSync(folder, { recursive: true }));

  test('has types, a schema and a licence, and no tests', () => {
    expect(names).toEqual(expect.arrayContaining(['dist/types/api/index.d.ts', 'dist/schema.json', 'LICENSE']));
    expect(names.filter((name) => /^(?:test|src|rules|benchmarks)\/|\.test\.|v8-cache/.test(name))).toEqual([]);
  });

  test.each(SETUPS)('runs typed rules, installed by %s, with TypeScript %s', (manager, typescript) =>
    expectTypedRulesToRun(manager, tarball, typescript),
  );

  test("runs typed rules, installed by Yarn 4 with Plug'n'Play", () => {
    const registry = succeed('npm config get registry', ROOT).trim();
    const p = project({
      'package.json': { private: true },
      'yarn.lock': '',
      '.yarnrc.yml': {
        npmRegistryServer: registry,
        unsafeHttpWhitelist: [new URL(registry).hostname],
        enableTelemetry: false,
        enableGlobalCache: false,
      },
      'tsconfig.json': { extends: '@tsconfig/node20/tsconfig.json' },
      'a.ts':
        "import { readFile } from 'node:fs/promises';\nimport { z } from 'zod';\nreadFile('a');\nz.string().parseAsync('');\n",
    });
    const yarn = 'npx --yes --package @yarnpkg/cli-dist@4 yarn';
    succeed(`${yarn} add --dev "tslint-ng@${tarball}" zod@3.23.8 @types/node@20.11.0 @tsconfig/node20@20.1.4`, p.root);
    const { stdout, output } = shell(`${yarn} tslint-ng check --format json`, p.root);
    expect(output).not.toContain('tslint-ng: ');
    expect(JSON.parse(stdout)).toMatchObject([
      { messages: [3, 4].map((line) => ({ line, ruleId: 'no-floating-promises' })) },
    ]);
  });

  test("runs typed rules in Bun's own runtime", () => {
    const p = installed('npm', [tarball, 'bun@1'], { 'a.ts': 'Promise.resolve();\n' });
    const { stdout, output } = shell('npx bun x --bun tslint-ng check a.ts --format json', p.root);
    expect(output).not.toContain('tslint-ng: ');
    expect(JSON.parse(stdout)[0].messages).toMatchObject([{ ruleId: 'no-floating-promises' }]);
  });

  test('says so where the native checker is missing', () => {
    const p = installed('npm', [tarball], { 'a.ts': 'export {};\n' });
    fs.rmSync(p.at('node_modules/@typescript'), { recursive: true });
    const { status, output } = shell('npx tslint-ng check a.ts', p.root);
    expect(output).toContain('The native type checker for this platform');
    expect(status).toBe(2);
  });

  test('takes a reader through the guide to custom rules', () => {
    const guide = fs.readFileSync(path.join(ROOT, 'docs/custom-rules.md'), 'utf8');
    const files = [...guide.matchAll(/^`([^`\n]+)`:\n\n```ts\n(.*?)```/gms)].map(([, name, text]) => [name, text]);
    const [install, ...commands] = [...guide.matchAll(/^```sh\n(.*?)\n```/gms)].map(([, command]) => command);
    const options = { module: 'nodenext', allowImportingTsExtensions: true, noEmit: true, skipLibCheck: false };
    const p = project({ 'package.json': { type: 'module' }, ...Object.fromEntries(files) });
    succeed(install.replace('tslint-ng', `"${tarball}"`), p.root);
    const [testOutput] = commands.map((command) => succeed(command, p.root));
    expect(testOutput).toMatch(/pass 4\b/);
    expect(p.read('src/guests.ts')).toContain('return names.size;');

    succeed(`${ADD.npm} typescript@5.4`, p.root);
    p.write({ 'tsconfig.json': tsconfig(options), 'mistakes.ts': MISTAKES });
    succeed('npx tsc', p.root);
    p.write({ 'run.js': `import { lint } from 'tslint-ng'; console.log((await lint({ paths: ['src'] })).length);` });
    expect(succeed('node run.js', p.root)).toBe('1\n');

    const schema = JSON.parse(p.read('node_modules/tslint-ng/dist/schema.json'));
    const isValid = (rules) => validate({ overrides: [{ files: 'src', rules }] }, schema, '7').valid;
    expect(isValid({ '@typescript-eslint/no-shadow': ['warn', { hoist: 'all' }], 'local/x': [2, 1] })).toBe(true);
    expect(isValid({ '@typescript-eslint/no-shadow': ['warn', { hoist: 'some' }] })).toBe(false);
  });
});

test.each(SETUPS)('a git URL runs typed rules, installed by %s, with TypeScript %s', (manager, typescript) => {
  const commit = succeed('git rev-parse HEAD', ROOT).trim();
  expectTypedRulesToRun(manager, `git+${pathToFileURL(ROOT).href}#${commit}`, typescript);
});

/** The compiler fails on each `@ts-expect-error` that finds no error. */
const MISTAKES = `
  import { defineConfig, defineRule, option } from 'tslint-ng';

  defineConfig({ rules: { 'no-shadow': ['error', { hoist: 'all' }], '@typescript-eslint/no-shadow': 0, 'a/b': [1, {}], 'no-sync': 1 } });
  defineConfig({ tslint: { rules: { curly: true } }, overrides: [{ files: [['a', 'b']], extends: ['strict'] }] });
  // @ts-expect-error
  defineConfig({ rules: { 'no-shadw': 'error' } });
  // @ts-expect-error
  defineConfig({ rules: { 'no-shadow': ['error', { hoist: 'some' }] } });
  // @ts-expect-error
  defineConfig({ rules: { 'no-shadow': ['error', { hoisting: 'all' }] } });

  defineRule({
    name: 'x',
    summary: '',
    options: [option.integer().default(1)],
    messages: { found: '' },
    visit: ({ options: [limit], report, types }) => ({
      Identifier(node) {
        limit.toFixed(node.name.length);
        // @ts-expect-error
        limit.length;
        // @ts-expect-error
        report({ node, messageId: 'lost' });
        // @ts-expect-error
        types.of(node);
      },
    }),
  });
`;
