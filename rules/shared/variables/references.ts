import type { Reference, TSESTree, Variable } from 'tslint-ng';

/** Whether the reference is in the same function as the variable, so that no closure holds it. */
export function isInOwnFunction(reference: Reference, variable: Variable): boolean {
  return reference.from.variableScope === variable.scope.variableScope;
}

/** Whether the name starts a `typeof a.b` in a type. */
export function isInTypeQuery(name: TSESTree.Node): boolean {
  let holder = name.parent;
  while (holder?.type === 'TSQualifiedName') holder = holder.parent;
  return holder?.type === 'TSTypeQuery';
}
