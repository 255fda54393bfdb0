import type { Edit, Source, TSESTree } from 'tslint-ng';
import { isStringLiteral, replaceApart, replaceExpression } from 'tslint-ng/ast';

/** `replaceExpression` with a part of the node. A string gets parentheses only if it could act as a directive. */
export function replaceWithPart(node: TSESTree.Node, part: TSESTree.Node, source: Source): Edit {
  const isPlainString = isStringLiteral(part) && !part.value.startsWith('use ');
  return isPlainString ? replaceApart(node, source.textOf(part), source) : replaceExpression(node, part, source);
}
