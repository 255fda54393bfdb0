import { childProperties } from '#native/dist/api/node/protocol.generated.js';
import type { Range } from '../../base/text/range.ts';
import { NATIVE_KIND_NAMES, type SyntaxKind } from '../protocol/kinds.ts';
import { LIST_KIND, type NodeTable } from '../protocol/node-table.ts';

export type { SyntaxKind };

/** A node of any file in the Program, in TypeScript's own shape and not ESTree's. Equal nodes are the same object. */
export interface Syntax {
  readonly kind: SyntaxKind;
  readonly file: string;
  readonly parent: Syntax | undefined;
  /** In source order, without JSDoc. */
  readonly children: readonly Syntax[];
  /** The child that TypeScript calls `name`, `type`, `initializer`, `body`, `dotDotDotToken` and so on. */
  child(name: string): Syntax | undefined;
  /** The list that TypeScript calls `parameters`, `members`, `typeParameters`, `heritageClauses` and so on. */
  list(name: string): readonly Syntax[];
  /** As in `hasModifier('ReadonlyKeyword')`. */
  hasModifier(kind: SyntaxKind): boolean;
  /** The name of an identifier, or the text that a literal stands for. */
  readonly value: string | undefined;
  readonly range: Range;
  readonly text: string;
  /** The text of each JSDoc comment before the node, delimiters included. */
  readonly docComments: readonly string[];
}

const CHILD_NAMES = childProperties as Readonly<Record<number, readonly string[] | undefined>>;
const TRIVIUM = /\s+|\/\/.*|\/\*[^]*?\*\//y;

export class SyntaxTree {
  readonly #nodes = new Map<number, NativeSyntax>();

  constructor(
    readonly table: NodeTable,
    readonly file: string,
  ) {}

  at(index: number): NativeSyntax {
    let node = this.#nodes.get(index);
    if (!node) this.#nodes.set(index, (node = new NativeSyntax(this, index)));
    return node;
  }
}

export class NativeSyntax implements Syntax {
  readonly kind: SyntaxKind;
  readonly file: string;
  readonly #table: NodeTable;

  constructor(
    readonly tree: SyntaxTree,
    readonly index: number,
  ) {
    this.#table = tree.table;
    this.kind = NATIVE_KIND_NAMES[tree.table.field(index, 'kind')]!;
    this.file = tree.file;
  }

  get handle(): string {
    return `${this.index}.#${this.#table.fileId}`;
  }

  get parent(): Syntax | undefined {
    const parent = this.#table.field(this.index, 'parent');
    if (parent === 0) return undefined;
    return this.tree.at(this.#isList(parent) ? this.#table.field(parent, 'parent') : parent);
  }

  get children(): readonly Syntax[] {
    return this.#table
      .childrenOf(this.index)
      .flatMap((child) => (this.#isList(child) ? this.#table.childrenOf(child) : child))
      .map((child) => this.tree.at(child))
      .filter(({ kind }) => kind !== 'JSDoc');
  }

  child(name: string): Syntax | undefined {
    const child = this.#childIndex(name);
    return child === undefined || this.#isList(child) ? undefined : this.tree.at(child);
  }

  list(name: string): readonly Syntax[] {
    const list = this.#childIndex(name);
    return list === undefined || !this.#isList(list) ? [] : this.#table.childrenOf(list).map((i) => this.tree.at(i));
  }

  hasModifier(kind: SyntaxKind): boolean {
    return this.list('modifiers').some((modifier) => modifier.kind === kind);
  }

  get value(): string | undefined {
    return this.#table.stringOf(this.index);
  }

  get range(): Range {
    const start = this.#trivia().reduce((offset, { length }) => offset + length, this.#table.field(this.index, 'pos'));
    return [start, this.#table.field(this.index, 'end')];
  }

  get text(): string {
    return this.#table.text.slice(...this.range);
  }

  get docComments(): readonly string[] {
    return this.#trivia().filter((trivium) => trivium.startsWith('/**') && trivium !== '/**/');
  }

  #trivia(): string[] {
    const { text } = this.#table;
    const trivia: string[] = [];
    TRIVIUM.lastIndex = this.#table.field(this.index, 'pos');
    for (let match = TRIVIUM.exec(text); match; match = TRIVIUM.exec(text)) trivia.push(match[0]);
    return trivia;
  }

  #isList(index: number): boolean {
    return this.#table.field(index, 'kind') === LIST_KIND;
  }

  /** A bit mask says which of a kind's children are present. */
  #childIndex(name: string): number | undefined {
    const order = CHILD_NAMES[this.#table.field(this.index, 'kind')]?.indexOf(name) ?? -1;
    const data = this.#table.field(this.index, 'data');
    const mask = data >>> 30 === 0 ? data & 0xff : 0xff;
    if (order === -1 || !(mask & (1 << order))) return undefined;
    let present = 0;
    for (let bit = 0; bit < order; bit++) if (mask & (1 << bit)) present++;
    return this.#table.childrenOf(this.index)[present];
  }
}
