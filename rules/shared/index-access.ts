import type { TSESTree } from 'tslint-ng';
import { skipWrappers } from 'tslint-ng/ast';

/** Whether the value may be `undefined` although its type does not say so, as that of `list[0]` may. */
export function mayHideUndefined(node: TSESTree.Node): boolean {
  const inner = skipWrappers(node);
  return inner.type === 'MemberExpression' && inner.computed;
}
