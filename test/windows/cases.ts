// These run on Windows, bundled, beside the installed package. See `main.ts`.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';

assert.equal(process.platform, 'win32');

const BIN = path.join(__dirname, 'node_modules/tslint-ng/bin/tslint-ng.js');
const OPTIONS = { strict: true, lib: ['es2020'], types: [], module: 'preserve' };
const RULES = { 'no-floating-promises': 'error', 'no-unsafe-call': 'error', 'prefer-const': 'error' };
const SAVE = 'export async function save() {}\r\n';
const uses = (specifier) => `import { save } from '${specifier}';\r\nsave();\r\n`;
const FLOATS = ['2 no-floating-promises'];

const SIMPLE = {
  'tslint-ng.config.json': { rules: RULES },
  'tsconfig.json': { compilerOptions: OPTIONS, include: ['Src'] },
  'Src/Save.ts': SAVE,
  'Src/Main.ts': uses('./Save'),
};

const REFERENCES = {
  'tslint-ng.config.json': { rules: RULES },
  'Lib/tsconfig.json': { compilerOptions: { ...OPTIONS, composite: true, rootDir: 'Src', outDir: 'Dist' } },
  'Lib/Src/index.ts': SAVE,
  'App/tsconfig.json': {
    compilerOptions: { ...OPTIONS, paths: { lib: ['..\\Lib\\Dist\\index.d.ts'] } },
    references: [{ path: '..\\Lib' }],
  },
  'App/Main.ts': uses('lib'),
};

function project(context, files) {
  const root = fs.realpathSync.native(fs.mkdtempSync(path.join(os.tmpdir(), 'Tslint Ng ')));
  // A checker that was just stopped may still hold the folder.
  context.after(() => fs.rmSync(root, { recursive: true, force: true, maxRetries: 10 }));
  const at = (name) => path.join(root, name);
  function write(more) {
    for (const [name, content] of Object.entries(more)) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.writeFileSync(at(name), typeof content === 'string' ? content : JSON.stringify(content));
    }
  }
  /** Gives each problem as `line rule`. A notice is a failure here, since it tells of lost types. */
  function check(args, cwd = root) {
    const options = { cwd, encoding: 'utf8' };
    const { stdout, stderr } = spawnSync(process.execPath, [BIN, 'check', '--format', 'json', ...args], options);
    assert.equal(stderr.replace(/.*Fixed \d+ files?\.\n/, ''), '');
    return JSON.parse(stdout).flatMap(({ messages }) => messages.map(({ line, ruleId }) => `${line} ${ruleId}`));
  }
  write(files);
  return { root, at, write, check, read: (name) => fs.readFileSync(at(name), 'utf8') };
}

const withSmallDrive = (file) => file[0].toLowerCase() + file.slice(1);

test('paths and globs with backslashes', (context) => {
  const { check, at } = project(context, SIMPLE);
  for (const given of ['Src\\Main.ts', '.\\Src\\', 'Src\\**\\*.ts', at('Src\\M*.ts')]) {
    assert.deepEqual(check(['--no-cache', given]), FLOATS, given);
  }
});

test('a drive letter, a folder and a file in another case', (context) => {
  const overrides = [{ files: ['Src/Main.ts'], rules: { 'no-floating-promises': 'error' } }];
  const { check, root, at } = project(context, { ...SIMPLE, 'tslint-ng.config.json': { overrides } });
  assert.deepEqual(check(['--no-cache'], withSmallDrive(root)), FLOATS);
  assert.deepEqual(check(['--no-cache', at('Src')], root.toUpperCase()), FLOATS);
  assert.deepEqual(check(['--no-cache', 'src\\main.ts', at('Src').toLowerCase()]), FLOATS);
});

test('a tsconfig and an import that spell a name in another case', (context) => {
  const { check } = project(context, {
    'tslint-ng.config.json': { rules: { ...RULES, 'no-unnecessary-type-assertion': 'error' } },
    'tsconfig.json': { compilerOptions: OPTIONS, include: ['SRC'], files: ['types.d.ts'] },
    'Types.d.ts': 'declare function flush(): Promise<void>;\r\n',
    'Src/Key.ts': 'export class Key { private id = 1; }\r\n',
    'Src/Main.ts':
      "import { Key } from './Key';\r\nimport * as other from './key';\r\nnew other.Key() as Key;\r\nflush();\r\n",
  });
  assert.deepEqual(check([]), ['3 no-unnecessary-type-assertion', '4 no-floating-promises']);
});

test('a referenced project that is not built, however its path is spelled', (context) => {
  const app = { ...REFERENCES['App/tsconfig.json'], references: [{ path: '../LIB' }] };
  const { check, root, at } = project(context, REFERENCES);
  assert.deepEqual(check(['App']), FLOATS);
  assert.deepEqual(check(['--project', at('App').toLowerCase(), 'app'], withSmallDrive(root)), FLOATS);
  assert.deepEqual(project(context, { ...REFERENCES, 'App/tsconfig.json': app }).check(['App']), FLOATS);
});

test('an option that names the file of a type', (context) => {
  const allowForKnownSafePromises = [{ from: 'file', name: 'Safe', path: 'Src/Save.ts' }];
  const { check } = project(context, {
    ...SIMPLE,
    'tslint-ng.config.json': { rules: { 'no-floating-promises': ['error', { allowForKnownSafePromises }] } },
    'Src/Save.ts': 'export interface Safe extends Promise<void> {}\r\nexport declare function save(): Safe;\r\n',
  });
  assert.deepEqual(check([]), []);
});

test('the cache serves a second run, and sees an edit to an imported file', (context) => {
  const counting = `
    import fs from 'node:fs';
    const count = () => fs.appendFileSync(new URL('runs.log', import.meta.url), '.');
    export default { rules: { count: { name: 'count', summary: '', messages: {}, visit: () => ({ Program: count }) } } };`;
  const config = { plugins: { local: './plugin.mjs' }, rules: { ...RULES, 'local/count': 'error' } };
  const { check, write, read, root } = project(context, {
    ...SIMPLE,
    'plugin.mjs': counting,
    'tslint-ng.config.json': config,
  });
  assert.deepEqual(check(['Src']), FLOATS);
  assert.deepEqual(check(['src'], withSmallDrive(root)), FLOATS);
  assert.equal(read('runs.log'), '..');
  write({ 'Src/Save.ts': SAVE.replace('async ', '') });
  assert.deepEqual(check(['Src']), []);
});

test('a config in TypeScript, with an ESLint plugin that uses types', (context) => {
  const { check } = project(context, {
    ...SIMPLE,
    'tslint-ng.config.json': { extends: ['.\\Configs\\base.ts'] },
    'Configs/base.ts':
      "export default { plugins: { old: 'eslint-plugin-old' }, rules: { 'old/promise': 2 } } as object;",
    'node_modules/eslint-plugin-old/index.js': `
      exports.rules = { promise: { meta: { docs: { requiresTypeChecking: true } }, create: (context) => ({
        CallExpression(node) {
          const { program, getTypeAtLocation } = context.sourceCode.parserServices;
          const type = program.getTypeChecker().typeToString(getTypeAtLocation(node));
          if (type === 'Promise<void>') context.report({ node, message: type });
        },
      }) } };`,
  });
  assert.deepEqual(check(['Src']), ['2 old/promise']);
});

test('--fix keeps CRLF, and withholds a fix that would break an importer', (context) => {
  const text = "let kind = 'a';\r\nlet alone = 1;\r\nexport { kind, alone };\r\n";
  const { check, read, root } = project(context, {
    ...SIMPLE,
    'Src/Kind.ts': text,
    'Src/User.ts': "import { kind } from './Kind';\r\nexport const isOther = kind === 'b';\r\n",
  });
  assert.deepEqual(check(['--fix', 'src\\kind.ts'], withSmallDrive(root)), ['1 prefer-const']);
  assert.equal(read('Src/Kind.ts'), text.replace('let alone', 'const alone'));
  assert.deepEqual(fs.readdirSync(path.join(root, 'Src')), ['Kind.ts', 'Main.ts', 'Save.ts', 'User.ts']);
});

test(
  "the language server takes VS Code's URIs, and answers in the same spelling",
  { timeout: 120_000 },
  async (context) => {
    const { root, at } = project(context, SIMPLE);
    const uriOf = (file) => pathToFileURL(withSmallDrive(file)).href.replace(/^(file:\/\/\/\w):/, '$1%3A');
    const server = spawn(process.execPath, [BIN, 'lsp', '--stdio']);
    const connection = createProtocolConnection(server.stdout, server.stdin);
    let hear;
    connection.onNotification('textDocument/publishDiagnostics', (published) => hear(published));
    connection.listen();
    const open = (uri, text) =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri, languageId: 'typescript', version: 1, text },
      });
    const main = uriOf(at('src\\main.ts'));
    const nextProblems = () =>
      new Promise(
        (resolve) => (hear = ({ uri, diagnostics }) => uri === main && resolve(diagnostics.map(({ code }) => code))),
      );
    try {
      await connection.sendRequest('initialize', { processId: null, rootUri: uriOf(root), capabilities: {} });
      await open(main, uses('./Save'));
      assert.deepEqual(await nextProblems(), ['no-floating-promises']);
      await open(uriOf(at('SRC\\SAVE.ts')), SAVE.replace('async ', ''));
      assert.deepEqual(await nextProblems(), []);
    } finally {
      await connection.sendNotification('exit');
      await once(server, 'exit');
      connection.dispose();
    }
  },
);
