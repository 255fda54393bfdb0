import type { Edit, Editor, Source, TSESTree } from 'tslint-ng';
import { replaceApart } from 'tslint-ng/ast';
import { isMarkedAsType, type ModuleRequest } from '../syntax/module-syntax.ts';
import { removeKeyword } from './prefix-operators.ts';

/** Removes the `type` of a statement or a specifier. */
export function removeTypeKeyword(node: TSESTree.Node, source: Source): Edit {
  return removeKeyword(source.firstToken(node, 'type'), source);
}

/** Marks a whole statement as `type`, and unmarks its specifiers, since both together are an error. */
export function markStatementAsType(node: ModuleRequest, edit: Editor, source: Source): Edit[] {
  if (node.type === 'ExportAllDeclaration') return [replaceApart(source.firstToken(node, '*'), 'type *', source)];
  const specifiers: readonly TSESTree.Node[] = node.specifiers;
  return [
    edit.insertAfter(source.firstToken(node), ' type'),
    ...specifiers.filter(isMarkedAsType).map((specifier) => removeTypeKeyword(specifier, source)),
  ];
}
