import type { Edit, Editor, Source, TSESTree } from 'tslint-ng';
import { isMarkedAsType, type ModuleRequest } from '../../shared/module-syntax.ts';

/** Removes the `type` of a statement or a specifier, and the white space after it. */
export function removeTypeKeyword(node: TSESTree.Node, edit: Editor, source: Source): Edit {
  const keyword = source.firstToken(node, 'type');
  const next = source.commentsAfter(keyword)[0] ?? source.tokenAfter(keyword)!;
  return edit.remove([keyword.range[0], next.range[0]]);
}

/** Marks a whole statement as `type`, and unmarks its specifiers, since both together are an error. */
export function markStatementAsType(node: ModuleRequest, edit: Editor, source: Source): Edit[] {
  const specifiers: readonly TSESTree.Node[] = 'specifiers' in node ? node.specifiers : [];
  return [
    edit.insertAfter(source.firstToken(node), ' type'),
    ...specifiers.filter(isMarkedAsType).map((specifier) => removeTypeKeyword(specifier, edit, source)),
  ];
}
