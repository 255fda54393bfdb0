import type { TSESTree } from '@typescript-eslint/types';
import ts from 'typescript';
import type { Range } from '../../base/text/range.ts';
import { parserNodeOf } from './parser-node.ts';

/** ESTree drops grouping parentheses, but the parser's tree has them, so no tokens are needed. Innermost first. */
export function parenthesesAround(node: TSESTree.Node, parserTree: ts.SourceFile): Range[] {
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
