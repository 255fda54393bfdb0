import type { Edit, Source, TSESTree } from 'tslint-ng';
import { getLastModifier, isClassField, methodOf, needsPrecedingSemicolon, replaceApart } from 'tslint-ng/ast';
import type { FunctionNode } from 'tslint-ng/ast';
import { removeKeyword } from './prefix-operators.ts';

function startAfterDecorators(owner: TSESTree.Node, source: Source): number {
  const decorator = owner.type === 'MethodDefinition' ? owner.decorators.at(-1) : undefined;
  return (decorator ? source.tokenAfter(decorator)! : owner).range[0];
}

export function addAsync(fn: FunctionNode, source: Source): Edit {
  const owner = methodOf(fn) ?? fn;
  const modifier = owner.type === 'MethodDefinition' ? getLastModifier(owner, source) : undefined;
  const start = modifier ? source.tokenAfter(modifier)!.range[0] : startAfterDecorators(owner, source);
  return replaceApart([start, start], 'async ', source);
}

export function removeAsync(fn: FunctionNode, source: Source): Edit {
  const owner = methodOf(fn) ?? fn;
  const keyword = source.firstToken([startAfterDecorators(owner, source), owner.range[1]], 'async');
  return removeKeyword(keyword, source, needsSemicolon(owner, keyword, source) ? ';' : '');
}

/** Whether the code before would run on into what follows `async`, once that is gone. */
function needsSemicolon(owner: TSESTree.Node, keyword: TSESTree.Token, source: Source): boolean {
  if (owner.range[0] !== keyword.range[0]) return false;
  const next = source.tokenAfter(keyword)!.value;
  if (owner.type !== 'MethodDefinition') return next === '(' && needsPrecedingSemicolon(owner, source);
  const previous = owner.parent.body[owner.parent.body.indexOf(owner) - 1];
  const isOpenField = isClassField(previous) && source.lastToken(previous).value !== ';';
  return isOpenField && ['[', '*', 'in', 'instanceof'].includes(next);
}
