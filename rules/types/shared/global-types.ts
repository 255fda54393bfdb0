import type { Scopes, TSESTree, Visitors } from 'tslint-ng';

/** Visits each use of the named global types: in a type, after `implements`, and after an interface's `extends`. */
export function visitGlobalTypes(
  names: ReadonlySet<string>,
  scopes: Scopes,
  listener: (name: TSESTree.Identifier) => void,
): Visitors {
  function check(name: TSESTree.Node): void {
    if (name.type === 'Identifier' && names.has(name.name) && scopes.isGlobal(name)) listener(name);
  }
  return {
    TSClassImplements: (node) => check(node.expression),
    TSInterfaceHeritage: (node) => check(node.expression),
    TSTypeReference: (node) => check(node.typeName),
  };
}
