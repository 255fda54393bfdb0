import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type PublishDiagnosticsParams } from 'vscode-languageserver-protocol/node';
import { executable } from './work-folder.ts';

export interface EditingSession {
  pid: number;
  /** From the server's start to the file's first diagnostics. */
  startMilliseconds: number;
  /** How many diagnostics the file has as it is on disk. */
  problemCount: number;
  /** Gives the milliseconds until the diagnostics of the new text have come. Throws if they are not its own. */
  edit(): Promise<number>;
  close(): void;
}

/** Opens one file in the language server, as an editor would. */
export async function openInServer(folder: string, file: string): Promise<EditingSession> {
  const start = performance.now();
  const server = spawn(process.execPath, [executable, 'lsp', '--stdio'], {
    cwd: folder,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const connection = createProtocolConnection(server.stdout, server.stdin);
  const ended = new Promise<never>((_, reject) => server.on('exit', () => reject(new Error('The server has ended'))));
  const send = (method: string, parameters: object): Promise<PublishDiagnosticsParams> => {
    const published = new Promise<PublishDiagnosticsParams>((resolve) => {
      connection.onNotification('textDocument/publishDiagnostics', resolve);
    });
    void connection.sendNotification(method, parameters);
    return Promise.race([published, ended]);
  };
  connection.listen();
  const rootUri = pathToFileURL(folder).href;
  await connection.sendRequest('initialize', { processId: process.pid, rootUri, capabilities: {} });
  await connection.sendNotification('initialized', {});

  const uri = pathToFileURL(path.join(folder, file)).href;
  const text = fs.readFileSync(path.join(folder, file), 'utf8');
  let version = 0;
  const opened = await send('textDocument/didOpen', { textDocument: { uri, languageId: 'typescript', version, text } });
  const problemCount = opened.diagnostics.length;

  async function edit(): Promise<number> {
    // Each edit exports a new name, and every other one leaves a promise floating.
    const floats = ++version % 2;
    const added = `export const edit${version} = () => Promise.resolve()\n${floats ? '' : 'void '}edit${version}()\n`;
    const sent = performance.now();
    const { diagnostics } = await send('textDocument/didChange', {
      textDocument: { uri, version },
      contentChanges: [{ text: text + added }],
    });
    if (diagnostics.length !== problemCount + floats) throw new Error(`Edit ${version} got the wrong diagnostics`);
    return performance.now() - sent;
  }

  return {
    pid: server.pid!,
    startMilliseconds: performance.now() - start,
    problemCount,
    edit,
    close: () => server.kill(),
  };
}
