import type { Scopes, TSESTree } from 'tslint-ng';
import { findVariable, skipWrappers } from 'tslint-ng/ast';

/** Whether the node is that name, or one of several, and the file does not declare it. */
export function isGlobalNamed(node: TSESTree.Node | null, names: string | readonly string[], scopes: Scopes): boolean {
  if (node?.type !== 'Identifier') return false;
  return (typeof names === 'string' ? node.name === names : names.includes(node.name)) && scopes.isGlobal(node);
}

/** Whether the node names that global, which the language or the config declares and the file does not. */
export function isBuiltInNamed(node: TSESTree.Node, names: string | readonly string[], scopes: Scopes): boolean {
  return (
    node.type === 'Identifier' && isGlobalNamed(node, names, scopes) && scopes.knownGlobal(node.name) !== undefined
  );
}

/** Whether a fix that wrote a global's name at this place would reach something that the file declares. */
export function isShadowedAt(node: TSESTree.Node, name: string, scopes: Scopes): boolean {
  return Boolean(findVariable(scopes.of(node), name)?.defs.length);
}

/** Whether the callee is spelled out from a global, as `Math.pow` is. An alias or a `?:` may also be another function. */
export function isPathFromGlobal(callee: TSESTree.Node, scopes: Scopes): boolean {
  const node = skipWrappers(callee);
  if (node.type !== 'MemberExpression') return node.type === 'Identifier' && scopes.isGlobal(node);
  return (!node.computed || node.property.type === 'Literal') && isPathFromGlobal(node.object, scopes);
}
