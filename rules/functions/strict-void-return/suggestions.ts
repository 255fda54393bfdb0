import type { Edit, Editor, Source, Suggestion, TSESTree } from 'tslint-ng';
import { hasSideEffect, isAwaitExpression, isFunction, walk, type FunctionNode } from 'tslint-ng/ast';
import { removeAsync } from '../../shared/edits/async-keyword.ts';
import { addPrefixOperator } from '../../shared/edits/prefix-operators.ts';

function awaits(body: TSESTree.Node): boolean {
  return [...walk(body, (node) => !isFunction(node))].some(isAwaitExpression);
}

function discardResultOf({ type, async, body }: FunctionNode, source: Source, edit: Editor): Edit[] {
  if (body.type !== 'BlockStatement' && !(async && awaits(body))) return [addPrefixOperator('void', body, source)];
  return type === 'ArrowFunctionExpression'
    ? edit.wrap(source.outerRange(body), 'void (async () => ', ')()')
    : edit.wrap(body, '{ (async () => ', ')(); }');
}

/** For a function that is async or has an expression as its body. A body with no effect has nothing worth keeping. */
export function suggestDiscarding(fn: FunctionNode, source: Source): Suggestion<'discard'>[] {
  if (fn.body.type !== 'BlockStatement' && !hasSideEffect(fn.body)) return [];
  const fix = (edit: Editor): Edit[] => [
    ...(fn.async ? [removeAsync(fn, source)] : []),
    ...(fn.returnType ? [edit.replace(fn.returnType.typeAnnotation, 'void')] : []),
    ...discardResultOf(fn, source, edit),
  ];
  return [{ messageId: 'discard', fix }];
}
