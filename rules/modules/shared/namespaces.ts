import type { TSESTree } from 'tslint-ng';

/** False for `declare global` and `declare module 'name'`, which describe what exists elsewhere. */
export function isNamespace(node: TSESTree.TSModuleDeclaration): boolean {
  return node.kind !== 'global' && node.id.type !== 'Literal';
}
