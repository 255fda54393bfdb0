import type { Scopes, TSESTree } from 'tslint-ng';
import { skipTypeWrappers } from 'tslint-ng/ast';

/** Whether the node, type wrappers aside, is one of these known globals and not a variable of the same name. */
export function isBuiltinNamed(node: TSESTree.Node, names: readonly string[], scopes: Scopes): boolean {
  const inner = skipTypeWrappers(node);
  if (inner.type !== 'Identifier' || !names.includes(inner.name)) return false;
  return scopes.knownGlobal(inner.name) !== undefined && scopes.isGlobal(inner);
}
