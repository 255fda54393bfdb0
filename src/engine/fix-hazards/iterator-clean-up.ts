import type { TSESTree } from '@typescript-eslint/types';
import type { Edit } from '../../base/text/range.ts';
import { findAncestor } from '../../syntax/ast/ancestors.ts';
import { isFunction } from '../../syntax/ast/node-predicates.ts';
import { addedMatches, type EditedFile } from './edited-file.ts';

/** A `return` closes the iterator of each `for…of` around it, and an `await` in its value puts that off. */
export function changesIteratorCleanUp(edit: Edit, { source }: EditedFile): boolean {
  if (addedMatches(/\bawait\b/g, edit, source) === 0) return false;
  const node = source.nodeAt(edit.range[0]);
  const statement = node.type === 'ReturnStatement' ? node : enclosing('ReturnStatement', node);
  return statement !== undefined && enclosing('ForOfStatement', statement) !== undefined;
}

/** Looks no further than the node's own function. */
function enclosing(type: `${TSESTree.Node['type']}`, node: TSESTree.Node): TSESTree.Node | undefined {
  const found = findAncestor(node, (outer) => `${outer.type}` === type || isFunction(outer));
  return isFunction(found) ? undefined : found;
}
