import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { attempt } from '../../base/errors.ts';
import { isInside } from '../../base/files/paths.ts';
import type { Selection } from '../../run/plan/plan.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { OpenDocument } from './open-document.ts';

/** For untitled documents, by the client's name for the language. */
const EXTENSIONS = new Map([
  ['typescript', '.ts'],
  ['typescriptreact', '.tsx'],
  ['javascript', '.js'],
  ['javascriptreact', '.jsx'],
  ['vue', '.vue'],
]);

/** The client's folders, and those of its open documents that are source code. */
export class Documents {
  readonly #drafts = new Map<string, OpenDocument>();
  #folders: string[] = [];

  /** `onChange` hears of each document that is opened, edited or closed. */
  constructor(connection: Connection, onChange: (uri: string) => void) {
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => {
      const file = this.#drafts.get(document.uri)?.path ?? this.#pathOf(document);
      if (file === undefined || !languageOf(file)) return;
      this.#drafts.set(document.uri, new OpenDocument(document, file));
      onChange(document.uri);
    });
    documents.onDidClose(({ document }) => {
      if (this.#drafts.delete(document.uri)) onChange(document.uri);
    });
    documents.listen(connection);
  }

  get uris(): string[] {
    return [...this.#drafts.keys()];
  }

  get(uri: string): OpenDocument | undefined {
    return this.#drafts.get(uri);
  }

  isCurrent(draft: OpenDocument): boolean {
    return this.#drafts.get(draft.uri) === draft;
  }

  changeFolders(added: readonly { uri: string }[], removed: readonly { uri: string }[] = []): void {
    const pathsOf = (folders: typeof added): string[] =>
      folders.flatMap(({ uri }) => fileOf(uri) ?? []).map(realFolder);
    const gone = pathsOf(removed);
    this.#folders = [...this.#folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
  }

  /** As if the command ran on the file in its workspace folder, with all documents saved. */
  selectionFor(draft: OpenDocument): Selection {
    const [innermost] = this.#folders
      .filter((folder) => isInside(folder, draft.path))
      .sort((a, b) => b.length - a.length);
    // What an untitled document declares is no part of the project yet.
    const others = [...this.#drafts.values()].filter(({ uri }) => !isUntitled(uri));
    return {
      cwd: innermost ?? this.#mainFolder,
      paths: [draft.path],
      only: [draft.path],
      standIns: new Map([...others, draft].map(({ path: file, text }) => [file, Buffer.from(text)])),
    };
  }

  get #mainFolder(): string {
    return this.#folders[0] ?? process.cwd();
  }

  #pathOf({ uri, languageId }: TextDocument): string | undefined {
    if (isUntitled(uri))
      return path.join(this.#mainFolder, uri.replace(/\W+/g, '-') + (EXTENSIONS.get(languageId) ?? ''));
    const file = fileOf(uri);
    return file && path.join(realFolder(path.dirname(file)), path.basename(file));
  }
}

function isUntitled(uri: string): boolean {
  return uri.startsWith('untitled:');
}

/** `undefined` for other schemes, such as that of an old revision in a diff. */
function fileOf(uri: string): string | undefined {
  return attempt(() => path.resolve(fileURLToPath(uri)));
}

/** Imports through linked packages lead to real paths, and must find the unsaved text there. */
function realFolder(folder: string): string {
  return attempt(() => fs.realpathSync.native(folder)) ?? folder;
}
