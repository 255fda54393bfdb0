import type { Scope, Scopes, TSESTree, Visitors } from 'tslint-ng';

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

/** Whether the file gives the name of a global type another meaning at the node. `import * as Name` gives none. */
export function isTypeShadowed(name: string, node: TSESTree.Node, scopes: Scopes): boolean {
  for (let scope: Scope | null = scopes.of(node); scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable?.isTypeVariable && variable.defs.some((def) => def.node.type !== 'ImportNamespaceSpecifier'))
      return true;
  }
  return false;
}
