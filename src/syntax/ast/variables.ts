import type { Scope, Variable } from '@typescript-eslint/scope-manager';
import type { TSESTree } from '@typescript-eslint/types';

/** The innermost scope, from `initialScope` down, in which the node starts. */
export function getInnermostScope(initialScope: Scope, node: TSESTree.Node): Scope {
  const [offset] = node.range;
  const holdsNode = ({ block: { range } }: Scope): boolean => range[0] <= offset && offset < range[1];
  let scope = initialScope;
  for (let inner: Scope | undefined = scope; inner; inner = scope.childScopes.find(holdsNode)) scope = inner;
  return scope;
}

/**
 * The nearest variable or type of that name, seen from the scope or from where the identifier stands.
 * `scopes.referenceOf` is exact for a reference: it tells values from types.
 */
export function findVariable(initialScope: Scope, nameOrNode: string | TSESTree.Identifier): Variable | null {
  const name = typeof nameOrNode === 'string' ? nameOrNode : nameOrNode.name;
  let scope: Scope | null = typeof nameOrNode === 'string' ? initialScope : getInnermostScope(initialScope, nameOrNode);
  for (; scope; scope = scope.upper) {
    const variable = scope.set.get(name);
    if (variable) return variable;
  }
  return null;
}
