import { editor } from '../../support/editor.ts';
import { project } from '../../support/project.ts';
import { installedByYarn } from '../../support/yarn.ts';

const ASYNC = 'export declare function save(): Promise<void>;\n';
const SYNC = 'export declare function save(): void;\n';
const CONFIG = { 'tslint-ng.config.json': { rules: { 'no-floating-promises': 'error', 'no-unsafe-call': 'error' } } };
const uses = (specifier) => `import { save } from '${specifier}';\nsave();\n`;

const withStore = (version, options) =>
  installedByYarn(
    {
      'root@workspace': { folder: '.', needs: { store: version } },
      'store@1': { files: { 'index.d.ts': ASYNC } },
      'store@2': { files: { 'index.d.ts': SYNC } },
    },
    options,
  );

test.each(['--cache', '--no-cache'])('each package gets its own dependencies, with %s', (flag) => {
  const passesOn = { 'package.json': { types: 'lib/main.d.ts' }, 'lib/main.d.ts': "export * from 'store';" };
  const needs = {
    '@s/old': '1',
    peer: 'virtual-1',
    alias: ['store', '1'],
    lib: 'virtual-2',
    forgetful: '1',
    store: '2',
  };
  const base = {
    'tsconfig.json': { extends: './more' },
    'more.json': { compilerOptions: { strict: true, lib: ['es2020'] } },
  };
  const { check } = project({
    ...CONFIG,
    ...installedByYarn({
      'root@workspace': { folder: '.', needs: { '@types/globals': '1', base: '1', store: '1' } },
      'app@workspace': { folder: 'app', needs: { ...needs, untyped: '1', unmet: null } },
      'lib@virtual-2': { folder: 'lib', needs: { store: '1' } },
      '@s/old@1': { files: passesOn, needs: { store: '1' } },
      'peer@virtual-1': { files: passesOn, needs: { store: '1' } },
      'forgetful@1': { files: passesOn },
      'store@1': { files: { 'index.d.ts': ASYNC } },
      'store@2': { files: { 'index.d.ts': SYNC } },
      'untyped@1': { files: { 'index.js': '' } },
      'base@1': { files: base },
      '@types/globals@1': { files: { 'index.d.ts': 'declare function flush(): Promise<void>;' } },
    }),
    'app/tsconfig.json': { extends: 'base' },
    'lib/index.ts': "export * from 'store';\n",
    ...Object.fromEntries(Object.keys(needs).map((name) => [`app/${name.replace('@s/', '')}.ts`, uses(name)])),
    'app/globals.ts': "export * from 'untyped';\nflush();\nexport * from 'unmet';\n",
  });
  const { problems, stderr, files } = check([flag]);
  const floating = ['alias', 'forgetful', 'globals', 'lib', 'old', 'peer'];
  expect(problems).toEqual(floating.map((name) => `app/${name}.ts:2 no-floating-promises`));
  expect(stderr).toMatch(/^.*untyped is installed, but has no types.*\n.*unmet is not installed.*\n$/);
  expect(files).not.toContain('.pnp.cjs');
});

test('the cache and the editor follow an install', async () => {
  const folder = project({ ...CONFIG, 'a.ts': uses('store') });
  const { check, write } = folder;
  expect(check().problems).toEqual(['a.ts:2 no-unsafe-call']);
  write(withStore('1'));
  expect(check().problems).toEqual(['a.ts:2 no-floating-promises']);
  const { open, shows } = await editor(folder);
  await open('a.ts');
  await shows('a.ts', ['2 no-floating-promises']);
  write(withStore('2', { isInlined: false }));
  await shows('a.ts', []);
  expect(check().problems).toEqual([]);
});

test("an ESLint plugin's classic Program has the packages too", () => {
  const rule = `{ meta: { docs: { requiresTypeChecking: true } }, create: (context) => ({ CallExpression(node) {
    const { program, getTypeAtLocation } = context.sourceCode.parserServices;
    context.report({ node, message: program.getTypeChecker().typeToString(getTypeAtLocation(node)) });
  } }) }`;
  const { check } = project({
    ...withStore('1'),
    'tslint-ng.config.json': { plugins: { old: './plugin.cjs' }, rules: { 'old/type': 'error' } },
    'plugin.cjs': `exports.rules = { type: ${rule} };`,
    'a.ts': uses('store'),
  });
  expect(check(['a.ts']).report[0].messages).toMatchObject([{ message: 'Promise<void>' }]);
});

test.each([
  [{ '.pnp.cjs': 'module.exports = {};' }, '.pnp.cjs has no list of packages'],
  [{ '.yarn/cache/store@1.zip': 'cut short' }, 'store@1.zip could not be read: it is no zip archive'],
])('a damaged install is named: %j', (damage, expected) => {
  const { check } = project({ ...CONFIG, ...withStore('1'), ...damage, 'a.ts': uses('store') });
  expect(check()).toMatchObject({ status: 2, stderr: expect.stringContaining(expected) });
});
