import type { Range as LspRange, TextEdit as LspEdit } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { readContent } from '../../base/files/read.ts';
import { rangeOfExtent, type Extent, type TextEdit } from '../../base/results/message.ts';
import { withBom, withoutBom } from '../../base/text/bom.ts';
import { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';

/**
 * One version of an open document. It turns our positions into the client's, which count a BOM and know no line ends
 * but \n, \r\n and \r.
 */
export class OpenDocument {
  readonly uri: string;
  readonly version: number;
  /** Without the BOM. */
  readonly text: string;
  readonly lines: LineIndex;
  readonly #document: TextDocument;
  readonly #bomLength: number;

  constructor(
    document: TextDocument,
    /** The file that it is linted as. */
    readonly path: string,
  ) {
    const { uri, languageId, version } = document;
    this.uri = uri;
    this.version = version;
    // A copy, since edits change the original in place.
    this.#document = TextDocument.create(uri, languageId, version, document.getText());
    this.#bomLength = document.getText().startsWith('\uFEFF') ? 1 : 0;
    this.text = document.getText().slice(this.#bomLength);
    this.lines = new LineIndex(this.text);
  }

  /** What saving would write. Most editors keep the BOM out of the text, and put it back on saving. */
  bytes(): Buffer {
    const saved = readContent(this.path);
    return Buffer.from(withBom(this.text, this.#bomLength > 0 || (saved.kind === 'text' && saved.encoding.hasBom)));
  }

  offsetsOf(extent: Extent): Range {
    return rangeOfExtent(extent, this.lines);
  }

  fromClient({ start, end }: LspRange): Range {
    return [this.#document.offsetAt(start) - this.#bomLength, this.#document.offsetAt(end) - this.#bomLength];
  }

  toClient([start, end]: Range): LspRange {
    return {
      start: this.#document.positionAt(start + this.#bomLength),
      end: this.#document.positionAt(end + this.#bomLength),
    };
  }

  editForClient(edit: TextEdit): LspEdit {
    const { range, text } = withoutBom(edit);
    return { range: this.toClient(range), newText: text };
  }
}
