// Pairs the nodes of the two parsers, which agree on spans and on the names of kinds.
import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import { parserNodeOf } from '../../syntax/parse/parser-node.ts';
import { kindNames, nativeKindNamed } from './kinds.ts';
import { ROOT, TABLE_INDEX, type NodeTable } from './node-table.ts';

const NATIVE_KINDS = kindNames(ts.SyntaxKind).map((name) => nativeKindNamed(name) ?? -1);

/** In `interface A extends b.C` and after `implements`, the native parser sees a type and not an expression. */
const HERITAGE_KINDS = new Map([
  [ts.SyntaxKind.ExpressionWithTypeArguments, nativeKindNamed('TypeReference')!],
  [ts.SyntaxKind.PropertyAccessExpression, nativeKindNamed('QualifiedName')!],
]);

/** In virtual code, the node that has a name's type may not be the one that has its symbol. */
export type Purpose = 'type' | 'symbol';

/** Gives the index of the checker's node of a kind that stands for one of our parser, or 0. */
export type CheckerNodeFinder = (node: ts.Node, kind: number, purpose: Purpose) => number;

/** For a file that both have parsed from the same text. */
export function nodeFinderIn(table: NodeTable): CheckerNodeFinder {
  // In the checker's tree, the value of a JSX attribute starts after the white space before it.
  const afterSpace = (pos: number): number => pos + table.text.slice(pos).search(/\S/);
  return ({ pos, end }, kind) => table.find(pos, end, kind) || table.find(afterSpace(pos), end, kind);
}

/** The index of the same node in the checker's tree, or 0. */
export function checkerNodeOf(node: TSESTree.Node, find: CheckerNodeFinder, purpose: Purpose = 'type'): number {
  const known = (node as { [TABLE_INDEX]?: number })[TABLE_INDEX];
  if (known) return known;
  if (node.type === 'Program') return ROOT;
  if (node.type === 'TSTypeAnnotation') return checkerNodeOf(node.typeAnnotation, find, purpose);
  if (node.type === 'ExportNamedDeclaration' && node.declaration) return checkerNodeOf(node.declaration, find, purpose);
  let parsed = parserNodeOf(node);
  if (!parsed) return 0;
  // A constructor's name is a key in ESTree, and no node to the checker.
  const isName = parsed.kind === ts.SyntaxKind.ConstructorKeyword || parsed.kind === ts.SyntaxKind.StringLiteral;
  if (isName && parsed.parent.kind === ts.SyntaxKind.Constructor) parsed = parsed.parent;
  const { kind } = parsed;
  return find(parsed, NATIVE_KINDS[kind]!, purpose) || find(parsed, HERITAGE_KINDS.get(kind) ?? -1, purpose);
}

const PARENTHESES = nativeKindNamed('ParenthesizedExpression');
const IN_JAVASCRIPT = 65536;
const ASSERTION = nativeKindNamed('AsExpression');

/**
 * The outermost parentheses that a JSDoc `@type` casts the node in, or else the node. ESTree has no node for them.
 * In JavaScript, the checker's parser puts an `as` between such parentheses and what they hold.
 */
export function jsDocCastAround(index: number, table: NodeTable): number {
  let outermost = index;
  for (let outer = table.field(index, 'parent'); outer !== 0; outer = table.field(outer, 'parent')) {
    const kind = table.field(outer, 'kind');
    if (kind === PARENTHESES) continue;
    const holder = table.field(outer, 'parent');
    if (
      kind !== ASSERTION ||
      !(table.field(outer, 'flags') & IN_JAVASCRIPT) ||
      table.field(holder, 'kind') !== PARENTHESES
    )
      break;
    outermost = holder;
  }
  return outermost;
}
