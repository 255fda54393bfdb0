import type { TSESTree } from '@typescript-eslint/types';
import { LINE_BREAK, type Position } from '../base/text/lines.ts';
import { firstIndexFrom, rangeOf, type Range, type Span } from '../base/text/range.ts';
import { childrenOf } from './children.ts';
import { findComments } from './parse/comments.ts';
import type { ParsedFile } from './parse/parsed-file.ts';
import { Tokens } from './parse/tokens.ts';
import { isDeclarationFile, type SourceType } from './source-kinds.ts';

/** A token's exact text, or a test. A search with a filter throws if nothing matches, `findToken` aside. */
export type TokenFilter = string | ((token: TSESTree.Token) => boolean);

/**
 * The text, tree, tokens and comments of the file being linted. Token methods skip comments.
 * They tokenize the top-level statement around their span, so reach for them only when about to report.
 */
export class Source {
  readonly path: string;
  /** Without the BOM. */
  readonly text: string;
  /** Whether the file starts with a BOM. An edit removes it as the range `[-1, 0]`, and adds it as U+FEFF at 0. */
  readonly hasBom: boolean;
  readonly ast: TSESTree.Program;
  readonly sourceType: SourceType;
  readonly isTypeScript: boolean;
  readonly isDeclarationFile: boolean;

  readonly #file: ParsedFile;
  #tokens: Tokens | undefined;
  #allTokens: TSESTree.Token[] | undefined;
  #comments: TSESTree.Comment[] | undefined;
  #lines: string[] | undefined;

  /** @internal */
  constructor(file: ParsedFile, hasBom: boolean = false) {
    this.#file = file;
    this.path = file.path;
    this.text = file.text;
    this.hasBom = hasBom;
    this.ast = file.ast;
    this.sourceType = file.sourceType;
    this.isTypeScript = file.language.startsWith('ts');
    this.isDeclarationFile = isDeclarationFile(file.path);
  }

  get tokens(): readonly TSESTree.Token[] {
    return (this.#allTokens ??= this.tokensOf([0, this.text.length]));
  }

  get comments(): readonly TSESTree.Comment[] {
    return (this.#comments ??= findComments(this.#file));
  }

  get lines(): readonly string[] {
    return (this.#lines ??= this.text.split(LINE_BREAK));
  }

  textOf(span: Span): string {
    const [start, end] = rangeOf(span);
    return this.text.slice(start, end);
  }

  positionAt(offset: number): Position {
    return this.#file.lines.positionAt(offset);
  }

  offsetAt(position: Position): number {
    return this.#file.lines.offsetAt(position);
  }

  /** The white space that starts the line on which the span starts. */
  indentOf(span: Span): string {
    const { line } = this.positionAt(rangeOf(span)[0]);
    return /^\s*/.exec(this.#file.lines.lineText(line))![0];
  }

  /** Each pair of grouping parentheses around a node, innermost first. Those of `if (x)` or `f(x)` are none. */
  parenthesesOf(node: TSESTree.Node): Range[] {
    return this.#file.concrete.parenthesesAround(node);
  }

  /** The node's range with its grouping parentheses. */
  outerRange(node: TSESTree.Node): Range {
    return this.parenthesesOf(node).at(-1) ?? node.range;
  }

  /** Whether the span starts in a component, and outside its scripts. */
  isInTemplate(span: Span): boolean {
    return this.#file.component?.isInTemplate(rangeOf(span)[0]) ?? false;
  }

  /** @internal Where the scripts of a component lie. */
  get scriptRanges(): Range[] | undefined {
    return this.#file.component?.parts.scripts.map(({ range }) => range);
  }

  /** The innermost node that holds the offset. */
  nodeAt(offset: number): TSESTree.Node {
    const holds = ({ range }: TSESTree.Node): boolean => range[0] <= offset && offset < range[1];
    let node: TSESTree.Node = this.isInTemplate([offset, offset]) ? this.#file.component!.template.render : this.ast;
    for (let child; (child = childrenOf(node).findLast(holds));) node = child;
    return node;
  }

  tokensOf(span: Span): TSESTree.Token[] {
    return [...this.#tokensWithin(rangeOf(span), 1)];
  }

  findToken(span: Span, filter: TokenFilter): TSESTree.Token | undefined {
    const [start, end] = rangeOf(span);
    return this.#search(start, end, 1, filter);
  }

  firstToken(span: Span, filter?: TokenFilter): TSESTree.Token {
    const [start, end] = rangeOf(span);
    return expected(this.#search(start, end, 1, filter));
  }

  lastToken(span: Span, filter?: TokenFilter): TSESTree.Token {
    const [start, end] = rangeOf(span);
    return expected(this.#search(start, end, -1, filter));
  }

  tokenBefore(span: Span): TSESTree.Token | undefined;
  tokenBefore(span: Span, filter: TokenFilter): TSESTree.Token;
  tokenBefore(span: Span, filter?: TokenFilter): TSESTree.Token | undefined {
    const token = this.#search(0, rangeOf(span)[0], -1, filter);
    return filter === undefined ? token : expected(token);
  }

  tokenAfter(span: Span): TSESTree.Token | undefined;
  tokenAfter(span: Span, filter: TokenFilter): TSESTree.Token;
  tokenAfter(span: Span, filter?: TokenFilter): TSESTree.Token | undefined {
    const token = this.#search(rangeOf(span)[1], this.text.length, 1, filter);
    return filter === undefined ? token : expected(token);
  }

  commentsIn(span: Span): TSESTree.Comment[] {
    const [start, end] = rangeOf(span);
    return this.comments.slice(firstIndexFrom(this.comments, start), firstIndexFrom(this.comments, end));
  }

  /** The comments between the span and the token before it. */
  commentsBefore(span: Span): TSESTree.Comment[] {
    let [start] = rangeOf(span);
    const last = firstIndexFrom(this.comments, start);
    let first = last;
    for (; first > 0 && this.#isBlank(this.comments[first - 1]!.range[1], start); first--) {
      start = this.comments[first - 1]!.range[0];
    }
    return this.comments.slice(first, last);
  }

  /** The comments between the span and the token after it. */
  commentsAfter(span: Span): TSESTree.Comment[] {
    let [, end] = rangeOf(span);
    const first = firstIndexFrom(this.comments, end);
    let last = first;
    for (; last < this.comments.length && this.#isBlank(end, this.comments[last]!.range[0]); last++) {
      end = this.comments[last]!.range[1];
    }
    return this.comments.slice(first, last);
  }

  #isBlank(start: number, end: number): boolean {
    return !/\S/.test(this.text.slice(start, end));
  }

  #search(start: number, end: number, step: 1 | -1, filter: TokenFilter | undefined): TSESTree.Token | undefined {
    for (const token of this.#tokensWithin([start, end], step)) {
      if (filter === undefined || (typeof filter === 'string' ? token.value === filter : filter(token))) return token;
    }
    return undefined;
  }

  #tokensWithin(range: Range, step: 1 | -1): Iterable<TSESTree.Token> {
    return (this.#tokens ??= new Tokens(this.#file.concrete)).within(range, step);
  }
}

function expected(token: TSESTree.Token | undefined): TSESTree.Token {
  if (!token) throw new Error('The rule looked for a token that is not there.');
  return token;
}
