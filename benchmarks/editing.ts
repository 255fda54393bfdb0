import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { createProtocolConnection, type PublishDiagnosticsParams } from 'vscode-languageserver-protocol/node';
import { executable } from './work-folder.ts';

/** A linter with one file open. */
export interface Editor {
  /** From the linter's start to the file's first diagnostics. */
  startMilliseconds: number;
  /** How many diagnostics the file has as it is on disk. */
  problemCount: number;
  /** Gives the milliseconds until the diagnostics of the new text have come. Throws if they are not its own. */
  edit(): Promise<number>;
}

export interface EditingSession extends Editor {
  pid: number;
  close(): void;
}

/** Every linter gets the same edits. Call it as soon as the file's first diagnostics have come. */
export function editorOf(
  text: string,
  problemCount: number,
  start: number,
  countProblems: (text: string, version: number) => Promise<number>,
): Editor {
  let version = 0;
  async function edit(): Promise<number> {
    // Each edit exports a new name, and every other one leaves a promise floating.
    const floats = ++version % 2;
    const added = `export const edit${version} = () => Promise.resolve()\n${floats ? '' : 'void '}edit${version}()\n`;
    const sent = performance.now();
    const found = await countProblems(text + added, version);
    if (found !== problemCount + floats) throw new Error(`Edit ${version} got the wrong diagnostics`);
    return performance.now() - sent;
  }
  return { startMilliseconds: performance.now() - start, problemCount, edit };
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
  const textDocument = { uri, languageId: 'typescript', version: 0, text };
  const opened = await send('textDocument/didOpen', { textDocument });
  const editor = editorOf(text, opened.diagnostics.length, start, async (edited, version) => {
    const change = { textDocument: { uri, version }, contentChanges: [{ text: edited }] };
    return (await send('textDocument/didChange', change)).diagnostics.length;
  });
  return { ...editor, pid: server.pid!, close: () => server.kill() };
}
