import { decodeText } from './channel.ts';
import { nativeKindNamed, type SyntaxKind } from './kinds.ts';

const HEADER = { stringOffsets: 24, strings: 28, extendedData: 32, structuredData: 36, nodes: 40, fileId: 44 };
const FILE_FIELDS = { imports: 32, augmentations: 36, moduleIndicator: 44 };
const ABSENT = 0xffff_ffff;
const NODE_BYTES = 28;
const FIELDS = { kind: 0, pos: 4, end: 8, next: 12, parent: 16, data: 20, flags: 24 };

export const ROOT = 1;
export const LIST_KIND = 0xffff_ffff;
/** Marks the copies that the parser makes of JSDoc in JavaScript files, and JSDoc itself. */
export const NOT_IN_CODE = 8 | 4194304;

/** On an ESTree node that was made from a table: the index of the node that the checker is asked about, or 0. */
export const TABLE_INDEX = Symbol('table index');

/** How the checker writes half of a surrogate pair, which UTF-8 cannot hold. */
const LONE_SURROGATE = /(\xed[\xa0-\xbf][\x80-\xbf])/;

/** A file's syntax tree as the checker sends it: nodes in preorder, each named by its index. */
export class NodeTable {
  readonly fileId: string;
  readonly size: number;
  readonly bytes: Uint8Array;
  readonly #view: DataView;
  readonly #nodesAt: number;
  #byEnd: { first: Int32Array; next: Int32Array } | undefined;
  #text: string | undefined;
  #words: Int32Array | undefined;

  /** `real` is the file that the nodes stand for, if they were parsed from another text. */
  constructor(bytes: Uint8Array, real?: { fileId: string; text: string }) {
    this.bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#nodesAt = this.#word(HEADER.nodes);
    this.size = Math.floor((bytes.length - this.#nodesAt) / NODE_BYTES);
    this.fileId = real?.fileId ?? String(this.#view.getBigUint64(HEADER.fileId, true));
    this.#text = real?.text;
  }

  get text(): string {
    return (this.#text ??= this.stringOf(ROOT)!);
  }

  /** The fields of all nodes, one node after the other. A copy, since they are not aligned in the message. */
  get words(): Int32Array {
    const { buffer, byteOffset } = this.bytes;
    const start = byteOffset + this.#nodesAt;
    return (this.#words ??= new Int32Array(buffer.slice(start, start + this.size * NODE_BYTES)));
  }

  get isModule(): boolean {
    return this.#fileField('moduleIndicator') !== 0;
  }

  hasTopLevel(kind: SyntaxKind): boolean {
    const statements = this.childrenOf(ROOT).flatMap((list) => this.childrenOf(list));
    return statements.some((statement) => this.field(statement, 'kind') === nativeKindNamed(kind));
  }

  /** The specifiers of all the file's imports, or the names of its `declare module` and `declare global` blocks. */
  nodesListedAs(list: 'imports' | 'augmentations'): number[] {
    const offset = this.#fileField(list);
    if (offset === ABSENT) return [];
    const bytes = Buffer.from(this.bytes.buffer, this.bytes.byteOffset, this.bytes.byteLength);
    let at = this.#word(HEADER.structuredData) + offset;
    // MessagePack: a small number or length is in the first byte, and a larger one in the 1, 2 or 4 after it.
    const read = (mask: number, firstWide: number, firstWidth: number): number => {
      const first = bytes[at++]!;
      if (first < firstWide) return first & mask;
      const width = firstWidth << (first - firstWide);
      return bytes.readUIntBE((at += width) - width, width);
    };
    // An import that the compiler made up has no node.
    return Array.from({ length: read(0x0f, 0xdc, 2) }, () => read(0x7f, 0xcc, 1)).filter((index) => index !== 0);
  }

  field(index: number, name: keyof typeof FIELDS): number {
    return this.#word(this.#nodesAt + index * NODE_BYTES + FIELDS[name]);
  }

  isInCode(index: number): boolean {
    return (this.field(index, 'flags') & NOT_IN_CODE) === 0;
  }

  /** Children and lists of children, by index. */
  childrenOf(index: number): number[] {
    const children: number[] = [];
    if (index + 1 >= this.size || this.field(index + 1, 'parent') !== index) return children;
    for (let child = index + 1; child !== 0; child = this.field(child, 'next')) children.push(child);
    return children;
  }

  /** The name of an identifier or the value of a literal. */
  stringOf(index: number): string | undefined {
    const data = this.field(index, 'data');
    const [form, low] = [data >>> 30, data & 0xff_ffff];
    if (form === 0) return undefined;
    const string = form === 1 ? low : this.#word(this.#word(HEADER.extendedData) + low);
    const offsetAt = this.#word(HEADER.stringOffsets) + string * 4;
    const base = this.#word(HEADER.strings);
    return decodeString(this.bytes.subarray(base + this.#word(offsetAt), base + this.#word(offsetAt + 4)));
  }

  /** The node with this span and kind, or 0. `pos` includes the trivia before the node. */
  find(pos: number, end: number, kind: number): number {
    const { first, next } = (this.#byEnd ??= this.#indexByEnd());
    for (let index = first[end] ?? 0; index !== 0; index = next[index]!) {
      const at = this.#nodesAt + index * NODE_BYTES;
      if (this.#word(at) === kind && this.#word(at + FIELDS.pos) === pos) return index;
    }
    return 0;
  }

  #indexByEnd(): { first: Int32Array; next: Int32Array } {
    const first = new Int32Array(this.field(ROOT, 'end') + 1);
    const next = new Int32Array(this.size);
    for (let index = ROOT, at = this.#nodesAt + NODE_BYTES; index < this.size; index++, at += NODE_BYTES) {
      const end = this.#word(at + FIELDS.end);
      if (end >= first.length || this.#word(at) === LIST_KIND || this.#word(at + FIELDS.flags) & NOT_IN_CODE) continue;
      next[index] = first[end]!;
      first[end] = index;
    }
    return { first, next };
  }

  #fileField(name: keyof typeof FILE_FIELDS): number {
    return this.#word(this.#word(HEADER.extendedData) + (this.field(ROOT, 'data') & 0xff_ffff) + FILE_FIELDS[name]);
  }

  #word(offset: number): number {
    return this.#view.getUint32(offset, true);
  }
}

function decodeString(bytes: Uint8Array): string {
  const text = decodeText(bytes);
  if (!text.includes('\ufffd')) return text;
  const pieces = Buffer.from(bytes).toString('latin1').split(LONE_SURROGATE);
  const surrogateOf = (piece: string): string =>
    String.fromCharCode(0xd000 | ((piece.charCodeAt(1) & 0x3f) << 6) | (piece.charCodeAt(2) & 0x3f));
  return pieces
    .map((piece, index) => (index % 2 ? surrogateOf(piece) : Buffer.from(piece, 'latin1').toString()))
    .join('');
}
