import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import { getTokenType } from '#estree/node-utils.js';
import type { LineIndex } from '../../base/text/lines.ts';
import type { Range } from '../../base/text/range.ts';
import type { ConcreteSyntax } from './parsed-file.ts';
import { parserNodeOf } from './parser-node.ts';
import { tokenAt } from './tokens.ts';

const scanner = ts.createScanner(ts.ScriptTarget.Latest, true);

export function concreteSyntaxOf(parserTree: ts.SourceFile, lines: LineIndex): ConcreteSyntax {
  return {
    code: parserTree.text,
    statements: () =>
      parserTree.statements.map((statement) => ({
        range: [statement.pos, statement.end],
        tokenize: () => tokenize(statement, parserTree, lines),
      })),
    parenthesesAround: (node) => parenthesesAround(node, parserTree),
  };
}

/** ESTree drops grouping parentheses, but the parser's tree has them, so no tokens are needed. */
function parenthesesAround(node: TSESTree.Node, parserTree: ts.SourceFile): Range[] {
  const pairs: Range[] = [];
  const inner = parserNodeOf(node);
  if (!inner || !isGrouping(inner.parent)) return pairs;
  // A class body or a list of type arguments shares the parser node of its owner.
  if (inner.end !== node.range[1] || inner.getStart(parserTree) !== node.range[0]) return pairs;
  for (let outer: ts.Node = inner.parent; isGrouping(outer); outer = outer.parent) {
    pairs.push([outer.getStart(parserTree), outer.end]);
  }
  return pairs;
}

function isGrouping(node: ts.Node | undefined): boolean {
  return node?.kind === ts.SyntaxKind.ParenthesizedExpression || node?.kind === ts.SyntaxKind.ParenthesizedType;
}

/**
 * Tokens that depend on context (regular expressions, templates, JSX text, `>>`) are leaves of the parser's tree.
 * All others lie in the gaps between its nodes, where a plain scan is right.
 */
function tokenize(statement: ts.Statement, parserTree: ts.SourceFile, lines: LineIndex): TSESTree.Token[] {
  const { text } = parserTree;
  const tokens: TSESTree.Token[] = [];
  let cursor = statement.pos;

  function add(token: { kind: ts.SyntaxKind; parent: ts.Node }, start: number, end: number): void {
    if (start < end) tokens.push(tokenAt(getTokenType(token as ts.Identifier), [start, end], text, lines));
  }

  function scanGap(end: number, parent: ts.Node): void {
    if (cursor >= end) return;
    scanner.setText(text, cursor, end - cursor);
    for (let kind = scanner.scan(); kind !== ts.SyntaxKind.EndOfFileToken; kind = scanner.scan()) {
      // The scanner looks past the end, and takes the `<` of `f<<T>() => T>()` for a shift.
      add({ kind, parent }, scanner.getTokenStart(), Math.min(scanner.getTokenEnd(), end));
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
