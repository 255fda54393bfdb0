import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { TextDocuments, type Connection } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { attempt } from '../../base/errors.ts';
import { spelledAsOnDisk } from '../../base/files/case.ts';
import { isInside } from '../../base/files/paths.ts';
import type { Selection } from '../../run/plan/plan.ts';
import { EMBEDDED_LANGUAGES } from '../../syntax/embedded/language.ts';
import { languageOf } from '../../syntax/source-kinds.ts';
import { OpenDocument } from './open-document.ts';

/** For untitled documents, by the client's name for the language. */
const EXTENSIONS = new Map([
  ['typescript', '.ts'],
  ['typescriptreact', '.tsx'],
  ['javascript', '.js'],
  ['javascriptreact', '.jsx'],
  ...EMBEDDED_LANGUAGES.map(({ editorId, extension }) => [editorId, extension] as const),
]);

/** The client's folders, and those of its open documents that are source code. */
export class Documents {
  readonly #open = new Map<string, OpenDocument>();
  /** Stands for the workspace of a client that names none. */
  readonly #cwd: string;
  #folders: string[] = [];

  /** `onChange` hears of each document that is opened, edited or closed. */
  constructor(connection: Connection, cwd: string, onChange: (uri: string) => void) {
    this.#cwd = cwd;
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document: edited }) => {
      const file = this.#open.get(edited.uri)?.path ?? this.#pathOf(edited);
      if (file === undefined || !languageOf(file)) return;
      this.#open.set(edited.uri, new OpenDocument(edited, file));
      onChange(edited.uri);
    });
    documents.onDidClose(({ document }) => {
      if (this.#open.delete(document.uri)) onChange(document.uri);
    });
    documents.listen(connection);
  }

  get uris(): string[] {
    return [...this.#open.keys()];
  }

  get(uri: string): OpenDocument | undefined {
    return this.#open.get(uri);
  }

  isCurrent(document: OpenDocument): boolean {
    return this.#open.get(document.uri) === document;
  }

  changeFolders(added: readonly { uri: string }[], removed: readonly { uri: string }[] = []): void {
    const pathsOf = (folders: typeof added): string[] =>
      folders.flatMap(({ uri }) => fileOf(uri) ?? []).map(realFolder);
    const gone = pathsOf(removed);
    this.#folders = [...this.#folders.filter((folder) => !gone.includes(folder)), ...pathsOf(added)];
  }

  /** As if the command ran on the file in its workspace folder, with all documents saved. */
  selectionFor(document: OpenDocument): Selection {
    const [innermost] = this.#folders
      .filter((folder) => isInside(folder, document.path))
      .sort((a, b) => b.length - a.length);
    // What an untitled document declares is no part of the project yet.
    const others = [...this.#open.values()].filter(({ uri }) => !isUntitled(uri));
    return {
      cwd: innermost ?? this.#mainFolder,
      paths: [document.path],
      only: [document.path],
      overlay: new Map([
        ...others.map(({ path: file, text }) => [file, Buffer.from(text)] as const),
        [document.path, document.bytes()],
      ]),
    };
  }

  get #mainFolder(): string {
    return this.#folders[0] ?? this.#cwd;
  }

  #pathOf({ uri, languageId }: TextDocument): string | undefined {
    if (isUntitled(uri))
      return path.join(this.#mainFolder, uri.replace(/\W+/g, '-') + (EXTENSIONS.get(languageId) ?? ''));
    const file = fileOf(uri);
    return file && spelledAsOnDisk(path.join(realFolder(path.dirname(file)), path.basename(file)));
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
