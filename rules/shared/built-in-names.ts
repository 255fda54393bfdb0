import type { Scopes, TSESTree } from 'tslint-ng';
import { findVariable } from 'tslint-ng/ast';

/** Whether the node names that global, or one of several, which neither the file shadows nor the config switches off. */
export function isBuiltInNamed(node: TSESTree.Node, names: string | readonly string[], scopes: Scopes): boolean {
  if (node.type !== 'Identifier') return false;
  const isNamed = typeof names === 'string' ? node.name === names : names.includes(node.name);
  return isNamed && scopes.knownGlobal(node.name) !== undefined && scopes.isGlobal(node);
}

/** Whether a fix that wrote a global's name at this place would reach something that the file declares. */
export function isShadowedAt(node: TSESTree.Node, name: string, scopes: Scopes): boolean {
  return Boolean(findVariable(scopes.of(node), name)?.defs.length);
}
