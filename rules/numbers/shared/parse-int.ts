import type { TSESTree } from 'tslint-ng';
import { isMemberAccess, skipWrappers } from 'tslint-ng/ast';

/** The `parseInt` of `parseInt(…)` or the `Number` of `Number.parseInt(…)`, which may still be a local name. */
export function parseIntRootOf(call: TSESTree.CallExpression): TSESTree.Identifier | undefined {
  const callee = skipWrappers(call.callee);
  if (callee.type === 'Identifier') return callee.name === 'parseInt' ? callee : undefined;
  if (callee.type !== 'MemberExpression' || !isMemberAccess(callee, 'Number', 'parseInt')) return undefined;
  return skipWrappers(callee.object) as TSESTree.Identifier;
}
