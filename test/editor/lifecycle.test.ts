import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createProtocolConnection } from 'vscode-languageserver-protocol/node';
import { editor, PATIENCE } from '../support/editor.ts';
import { BIN, cleanEnvironment, project, tsconfig } from '../support/project.ts';

test('a request out of turn gets the error that the protocol prescribes', async () => {
  const server = spawn(process.execPath, [BIN, 'lsp', '--stdio'], { cwd: project().root, env: cleanEnvironment() });
  onTestFinished(() => void server.kill());
  const connection = createProtocolConnection(server.stdout, server.stdin);
  connection.listen();
  const codeOf = (method, parameters = {}) =>
    connection.sendRequest(method, parameters).then(
      () => 'answered',
      ({ code }) => code,
    );
  const start = { processId: null, rootUri: null, capabilities: {} };
  const [NOT_INITIALIZED, INVALID, NOT_FOUND] = [-32002, -32600, -32601];

  for (const method of ['textDocument/codeAction', 'shutdown', 'other'])
    expect(await codeOf(method)).toBe(NOT_INITIALIZED);
  expect(await codeOf('initialize', start)).toBe('answered');
  expect([await codeOf('initialize', start), await codeOf('other')]).toEqual([INVALID, NOT_FOUND]);
  expect(await codeOf('shutdown')).toBe('answered');
  for (const method of ['textDocument/codeAction', 'shutdown', 'other']) expect(await codeOf(method)).toBe(INVALID);
  await connection.sendNotification('exit');
  expect((await once(server, 'exit'))[0]).toBe(0);
});

describe('the project folder is replaced', () => {
  const filesWith = (save) => ({
    'tsconfig.json': tsconfig(),
    'tslint-ng.config.json': { rules: { 'no-floating-promises': 'error' } },
    'save.ts': `export ${save} save() {}\n`,
    'a.ts': "import { save } from './save';\nsave();\n",
  });
  const ways = {
    'moved away': ({ root }) => fs.renameSync(root, project().at('old')),
    removed: ({ root }) => fs.rmSync(root, { recursive: true }),
  };

  test.each(Object.keys(ways))('under the language server, after it was %s', async (way) => {
    const folder = project(filesWith('async function'));
    const { open, shows } = await editor(folder);
    await open('a.ts');
    await shows('a.ts', ['2 no-floating-promises']);
    ways[way](folder);
    folder.write(filesWith('function'));
    await shows('a.ts', []);
    folder.write({ 'save.ts': filesWith('async function')['save.ts'] });
    await shows('a.ts', ['2 no-floating-promises']);
  });

  test.each(Object.keys(ways))('under --watch, a while after it was %s', async (way) => {
    const folder = project(filesWith('async function'));
    const watcher = spawn(process.execPath, [BIN, 'check', '--watch'], { cwd: folder.root, env: cleanEnvironment() });
    onTestFinished(async () => void (watcher.kill() && (await once(watcher, 'exit'))));
    let said = '';
    watcher.stderr.on('data', (chunk) => (said += chunk));
    const says = (verdict) =>
      vi.waitFor(() => expect(said).toMatch(new RegExp(`${verdict} Watching for changes…\n$`)), PATIENCE);
    await says('Found problems.');
    ways[way](folder);
    await says('Failed.');
    folder.write(filesWith('function'));
    await says('Passed.');
    folder.write({ 'save.ts': filesWith('async function')['save.ts'] });
    await says('Found problems.');
    expect(said).not.toContain('Internal failure');
  });
});
