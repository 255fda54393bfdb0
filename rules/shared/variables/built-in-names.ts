import type { Scopes, TSESTree } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';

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
