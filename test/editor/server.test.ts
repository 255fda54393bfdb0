import { spawn } from 'node:child_process';
import fs from 'node:fs';
import { expect, test, vi } from 'vitest';
import { editor, PATIENCE } from '../support/editor.ts';
import { project, tsconfig } from '../support/project.ts';

const NO_VAR = { 'tslint-ng.config.json': { rules: { 'no-var': 'error' } } };
const TYPED = { 'tsconfig.json': tsconfig(), 'tslint-ng.config.json': { rules: { 'no-floating-promises': 'error' } } };
const FLOATING = 'Promise.resolve();\n';

const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

test('lints each document as the command would in its workspace folder', async () => {
  const folder = project({
    '.gitignore': 'two',
    ...inFolder('one', { ...TYPED, '.gitignore': 'built', 'a.ts': FLOATING }),
    ...inFolder('two', NO_VAR),
    ...inFolder('outside', NO_VAR),
  });
  fs.symlinkSync(folder.at('one'), folder.at('link'), 'junction');
  const { open, shows, heard, connection, uriOf } = await editor(folder, { folders: ['one'] });
  const text = `${FLOATING}var a;\n`;
  await open('git:/one/a.ts', text);
  await open('one/notes.md', text, 'markdown');
  const expected = {
    'link/a.ts': ['1 no-floating-promises'],
    'one/a b#é.tsx': ['1 no-floating-promises'],
    'one/.hidden/loose.ts': ['1 no-floating-promises'],
    'untitled:Untitled-1': ['1 no-floating-promises'],
    'one/built/a.ts': [],
    'one/node_modules/a/index.ts': [],
    'outside/a.ts': ['2 no-var'],
    'two/a.ts': [],
  };
  for (const name of Object.keys(expected)) await open(name, text);
  for (const [name, problems] of Object.entries(expected)) await shows(name, problems);
  expect(new Set(heard.published.map(({ uri }) => uri))).toEqual(new Set(Object.keys(expected).map(uriOf)));

  const event = { added: [{ name: 'two', uri: uriOf('two') }], removed: [] };
  await connection.sendNotification('workspace/didChangeWorkspaceFolders', { event });
  await shows('two/a.ts', ['2 no-var']);
  expect(heard.shown).toEqual([]);
});

test('gathers a burst of edits, and publishes each version with its own problems', async () => {
  const { open, edit, shows, heard } = await editor(project(), { args: ['--rule', 'no-debugger'] });
  await open('a.js', 'debugger;\n');
  await shows('a.js', ['1 no-debugger']);
  const start = { line: 0, character: 0 };
  await Promise.all(Array.from({ length: 200 }, () => edit('a.js', '\n', { start, end: start })));
  await shows('a.js', ['201 no-debugger']);
  expect(heard.published.length).toBeLessThan(50);
  for (const { version, diagnostics } of heard.published) expect(diagnostics[0].range.start.line + 1).toBe(version);

  await edit('a.js', '\nlet = = 1;');
  const [{ message }] = await shows('a.js', ['2 undefined']);
  expect(message).toContain('Parsing error');
});

const childrenOf = (pid) => fs.readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').split(' ').filter(Boolean);
const isRunning = (pid) => fs.existsSync(`/proc/${pid}/exe`);

test.runIf(process.platform === 'linux')(
  'keeps one checker, replaces it if it dies, and stops it at exit',
  async () => {
    const { open, edit, shows, server, connection, exited } = await editor(project(TYPED));
    await open('a.ts', FLOATING);
    await shows('a.ts', ['1 no-floating-promises']);
    const checkers = childrenOf(server.pid);
    await edit('a.ts', `\n${FLOATING}`);
    await shows('a.ts', ['2 no-floating-promises']);
    expect(childrenOf(server.pid)).toEqual(checkers);

    process.kill(Number(checkers[0]), 'SIGKILL');
    await edit('a.ts', `\n\n${FLOATING}`);
    await shows('a.ts', ['3 no-floating-promises']);

    const [successor] = childrenOf(server.pid);
    await connection.sendRequest('shutdown');
    await connection.sendNotification('exit');
    expect(await exited).toBe(0);
    await vi.waitFor(() => expect(isRunning(successor)).toBe(false), PATIENCE);
  },
);

test('exits with 1 without a shutdown: on exit, when its input closes, and when the client dies', async () => {
  const client = spawn(process.execPath, ['--eval', 'process.stdin.resume()']);
  const folder = project();
  const editors = await Promise.all([editor(folder), editor(folder), editor(folder, { processId: client.pid })]);
  await editors[0].connection.sendNotification('exit');
  editors[1].server.stdin.end();
  client.kill();
  expect(await Promise.all(editors.map(({ exited }) => exited))).toEqual([1, 1, 1]);
});

test('takes no paths', () => {
  expect(project().run(['lsp', 'src'])).toMatchObject({ status: 2, stdout: '' });
});

test("leaves out what the baseline lists, and adds the compiler's errors if asked", async () => {
  const folder = project({ ...TYPED, 'a.ts': FLOATING, 'b.ts': 'export const b: string = 1;' });
  const { open, shows, actions } = await editor(folder, { args: ['--type-check'] });
  await open('a.ts', `${FLOATING}export const a: string = 1;\n`);
  await shows('a.ts', ['1 no-floating-promises', '2 TS2322']);
  expect(await actions('a.ts', 2)).toEqual([]);
  expect(folder.run(['baseline']).status).toBe(0);
  await shows('a.ts', ['2 TS2322']);
});

test('an edit cancels the work on the text before it', async () => {
  // On the first text, the rule asks the checker new questions for ever.
  const folder = project({
    'tsconfig.json': tsconfig(),
    'tslint-ng.config.json': { plugins: { own: './plugin.cjs' }, rules: { 'own/slow': 2, 'no-var': 2 } },
    'plugin.cjs': `const visit = ({ types }) => ({ async DebuggerStatement(node) {
        console.error('Started.');
        const type = await types.of(node.parent.body[0].expression);
        for (let index = 0; ; index++) await types.propertyOf(type, 'p' + index);
      } });
      module.exports = { rules: [{ name: 'slow', needsTypes: true, messages: {}, visit }] };`,
    'a.ts': '({});\ndebugger;\n',
  });
  const client = await editor(folder);
  await client.open('a.ts');
  await expect.poll(() => client.heard.stderr, PATIENCE).toContain('Started.');
  await client.edit('a.ts', 'var a;\n');
  await client.shows('a.ts', ['1 no-var']);
  expect(client.heard.published).toHaveLength(1);
});
