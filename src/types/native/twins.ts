// Pairs the nodes of the two parsers, which agree on spans and on the names of kinds.
import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import { parserNodeOf } from '../../engine/parse/parser-node.ts';
import { kindNames, nativeKindNamed } from './kinds.ts';
import { ROOT, type NodeTable } from './node-table.ts';

const NATIVE_KINDS = kindNames(ts.SyntaxKind).map((name) => nativeKindNamed(name) ?? -1);

/** In `interface A extends b.C` and after `implements`, the native parser sees a type and not an expression. */
const HERITAGE_KINDS = new Map([
  [ts.SyntaxKind.ExpressionWithTypeArguments, nativeKindNamed('TypeReference')!],
  [ts.SyntaxKind.PropertyAccessExpression, nativeKindNamed('QualifiedName')!],
]);

/** The index of a node's twin in the checker's tree, or 0. */
export function twinOf(node: TSESTree.Node, table: NodeTable): number {
  if (node.type === 'Program') return ROOT;
  if (node.type === 'TSTypeAnnotation') return twinOf(node.typeAnnotation, table);
  let parsed = parserNodeOf(node);
  if (!parsed) return 0;
  // The keyword is a key in ESTree, and no node to the checker.
  if (parsed.kind === ts.SyntaxKind.ConstructorKeyword) parsed = parsed.parent;
  const { pos, end, kind } = parsed;
  return table.find(pos, end, NATIVE_KINDS[kind]!) || table.find(pos, end, HERITAGE_KINDS.get(kind) ?? -1);
}
