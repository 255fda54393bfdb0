import type { TSESTree } from 'tslint-ng';
import { isAssignmentTarget, outermostWrapper } from 'tslint-ng/ast';

/** Whether the property is assigned to, updated or deleted. */
export function isMutated(member: TSESTree.MemberExpression): boolean {
  const { parent } = outermostWrapper(member);
  return isAssignmentTarget(member) || (parent?.type === 'UnaryExpression' && parent.operator === 'delete');
}
