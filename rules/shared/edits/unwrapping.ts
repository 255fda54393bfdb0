import type { Edit, Source, TSESTree } from 'tslint-ng';
import { isStringLiteral, replaceApart, replaceExpression } from 'tslint-ng/ast';

/** A string that needs no parentheses anywhere, since no engine or tool reads it as a directive like `'use strict'`. */
export function isNonDirectiveString(node: TSESTree.Node): boolean {
  return isStringLiteral(node) && !node.value.startsWith('use ');
}

/** `replaceExpression` with a part of the node. A string gets parentheses only if it could act as a directive. */
export function replaceWithPart(node: TSESTree.Node, part: TSESTree.Node, source: Source): Edit {
  return isNonDirectiveString(part)
    ? replaceApart(node, source.textOf(part), source)
    : replaceExpression(node, part, source);
}
