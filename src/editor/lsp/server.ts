import { Writable } from 'node:stream';
import {
  CodeActionKind,
  createConnection,
  DidChangeWorkspaceFoldersNotification,
  StreamMessageWriter,
  TextDocumentSyncKind,
  type MessageReader,
  type ServerCapabilities,
} from 'vscode-languageserver/node';
import manifest from '../../../package.json' with { type: 'json' };
import { CodeActions, FIX_ALL } from './code-actions.ts';
import { inLifecycle } from './lifecycle.ts';
import { Linter, type LinterOptions } from './linter.ts';

const CAPABILITIES: ServerCapabilities = {
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental },
  codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL], resolveProvider: true },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

/** The connection ends the process: on `exit`, when its input closes, or when the client has died. */
export function serve(options: LinterOptions): Promise<never> {
  const writer = new StreamMessageWriter(takeStandardOutput());
  // The library's types allow no stream beside a writer, but only for a stream does it notice the end of the input.
  const connection = createConnection(process.stdin as unknown as MessageReader, writer, {
    messageStrategy: inLifecycle(writer),
  });
  const linter = new Linter(connection, options);

  connection.onInitialize((params) => {
    const { capabilities, workspaceFolders, rootUri } = params;
    linter.documents.changeFolders(workspaceFolders ?? (rootUri ? [{ uri: rootUri }] : []));
    const actions = new CodeActions(linter, capabilities);
    connection.onCodeAction((request) => actions.list(request));
    connection.onCodeActionResolve((action) => actions.resolve(action));
    connection.onNotification(DidChangeWorkspaceFoldersNotification.type, ({ event }) => {
      linter.documents.changeFolders(event.added, event.removed);
      linter.lintAll();
    });
    return { capabilities: CAPABILITIES, serverInfo: { name: manifest.name, version: manifest.version } };
  });
  connection.listen();
  return new Promise(() => undefined);
}

/** Whatever a config or a plugin prints from now on goes to standard error. */
function takeStandardOutput(): Writable {
  const { stdout, stderr } = process;
  const write = stdout.write.bind(stdout);
  stdout.write = stderr.write.bind(stderr);
  // A client that has stopped reading is about to close our input too.
  return new Writable({ write: (chunk: Buffer, _encoding, done) => void write(chunk, () => done()) });
}
