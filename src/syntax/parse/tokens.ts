import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import { getTokenType } from '#estree/node-utils.js';
import { firstIndexFrom, type Range } from '../../base/text/range.ts';
import { LazyLocation } from './location.ts';
import type { ParsedFile } from './parse.ts';

const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);

/** A file's tokens. Each top-level statement is tokenized when one of its tokens is first needed. */
export class Tokens {
  readonly #file: ParsedFile;
  readonly #statements: { range: Range; statement: ts.Statement; tokens?: TSESTree.Token[] }[];

  constructor(file: ParsedFile) {
    this.#file = file;
    this.#statements = file.parserTree.statements.map((statement) => ({
      range: [statement.pos, statement.end],
      statement,
    }));
  }

  /** The tokens that start in the range, from its start or, with a step of -1, from its end. */
  *within([start, end]: Range, step: 1 | -1 = 1): Generator<TSESTree.Token> {
    const first = Math.max(0, firstIndexFrom(this.#statements, start + 1) - 1);
    const last = firstIndexFrom(this.#statements, end) - 1;
    for (let at = step === 1 ? first : last; at >= first && at <= last; at += step) {
      const part = this.#statements[at]!;
      const tokens = (part.tokens ??= tokenize(part.statement, this.#file));
      const [from, to] = [firstIndexFrom(tokens, start), firstIndexFrom(tokens, end) - 1];
      for (let index = step === 1 ? from : to; index >= from && index <= to; index += step) yield tokens[index]!;
    }
  }
}

/**
 * Tokens that depend on context (regular expressions, templates, JSX text, `>>`) are leaves of the parser's tree.
 * All others lie in the gaps between its nodes, where a plain scan is right.
 */
function tokenize(statement: ts.Statement, { parserTree, lines }: ParsedFile): TSESTree.Token[] {
  const { text } = parserTree;
  const tokens: TSESTree.Token[] = [];
  let cursor = statement.pos;

  function add(token: { kind: ts.SyntaxKind; parent: ts.Node }, start: number, end: number): void {
    if (start >= end) return;
    const type: string = getTokenType(token as ts.Identifier);
    const range: TSESTree.Range = [start, end];
    const value = text.slice(type === 'PrivateIdentifier' ? start + 1 : start, end);
    const loc: TSESTree.SourceLocation = new LazyLocation(range, lines);
    const result = { type, value, range, loc } as TSESTree.Token;
    if (result.type === 'RegularExpression') {
      const slash = value.lastIndexOf('/');
      result.regex = { pattern: value.slice(1, slash), flags: value.slice(slash + 1) };
    }
    tokens.push(result);
  }

  function scanGap(end: number, parent: ts.Node): void {
    if (cursor >= end) return;
    scanner.setText(text, cursor, end - cursor);
    for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
      add({ kind, parent }, scanner.getTokenStart(), scanner.getTokenEnd());
    }
    cursor = end;
  }

  function visit(node: ts.Node): void {
    scanGap(node.pos, node.parent);
    if (node.kind > ts.SyntaxKind.LastToken) {
      ts.forEachChild(node, visit);
      scanGap(node.end, node);
    } else {
      add(node, node.kind === ts.SyntaxKind.JsxText ? node.pos : node.getStart(parserTree), node.end);
      cursor = node.end;
    }
  }

  visit(statement);
  scanner.setText('');
  return tokens;
}
