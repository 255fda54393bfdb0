// typescript-estree's converter, with its costliest steps replaced.
// test/syntax/parse.test.ts proves that the tree stays the same.
import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import modifierChecks from '#estree/check-modifiers.js';
import { Converter } from '#estree/convert.js';
import nodeUtilities from '#estree/node-utils.js';
import type { LineIndex } from '../../base/text/lines.ts';
import { LazyLocation } from './location.ts';
import { PARSER_NODE, type WithParserNode } from './parser-node.ts';

interface NextToken {
  end: number;
  getStart(): number;
}

interface Replaceable {
  getLocFor(range: TSESTree.Range): TSESTree.SourceLocation;
  findNextToken: (previous: ts.TextRange, parent: ts.Node, file: ts.SourceFile) => NextToken | undefined;
}

const { skipTrivia } = ts as unknown as { skipTrivia: (text: string, offset: number) => number };
const replaceable = nodeUtilities as unknown as Replaceable;
const searchNextToken = replaceable.findNextToken;

// Conversion is synchronous, so one variable serves.
let currentLines: LineIndex;

replaceable.getLocFor = (range) => new LazyLocation(range, currentLines);

// A search from the root tokenizes every statement on its way, which makes conversion quadratic.
// Those callers want only the start of the next token, or the end of a `>`.
replaceable.findNextToken = (previous, parent, file) => {
  if (parent !== file) return searchNextToken(previous, parent, file);
  const start = skipTrivia(file.text, previous.end);
  return { end: start + 1, getStart: () => start };
};

// Few nodes have a modifier or a decorator, and only those can fail this check.
const { checkModifiers } = modifierChecks;
modifierChecks.checkModifiers = (node) => ((node as ts.HasModifiers).modifiers ? checkModifiers(node) : undefined);

// A property on each node is far cheaper than the converter's two WeakMaps.
(Converter.prototype as unknown as { createNode: typeof createNode }).createNode = createNode;

function createNode(this: { ast: ts.SourceFile }, parserNode: ts.Node, node: Partial<WithParserNode>): unknown {
  node.range ??= [parserNode.getStart(this.ast), parserNode.end];
  node.loc = new LazyLocation(node.range, currentLines);
  node[PARSER_NODE] = parserNode;
  return node;
}

export function convert(file: ts.SourceFile, lines: LineIndex): TSESTree.Program {
  currentLines = lines;
  return new Converter(file, { suppressDeprecatedPropertyWarnings: true }).convertProgram();
}
