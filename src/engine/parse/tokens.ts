import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import { getTokenType } from '#estree/node-utils.js';
import { LazyLocation } from './location.ts';
import type { ParsedFile } from './parse.ts';

const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);

/**
 * Tokens that depend on context (regular expressions, templates, JSX text, `>>`) are leaves of the parser's tree.
 * All others lie in the gaps between its nodes, where a plain scan is right.
 */
export function tokenize({ parserTree, text, lines }: ParsedFile): TSESTree.Token[] {
  const tokens: TSESTree.Token[] = [];
  let cursor = 0;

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

  parserTree.statements.forEach(visit);
  scanner.setText('');
  return tokens;
}
