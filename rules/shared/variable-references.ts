import type { Reference, TSESTree, Variable } from 'tslint-ng';
import { isAssignmentTarget } from 'tslint-ng/ast';

/** One reference for each place that writes to the variable, its initializer included. */
export function writesOf({ references }: Variable): Reference[] {
  // A target with a default value has several references, and one inside `satisfies` is marked as a read.
  return references.filter(
    (reference, index) =>
      (reference.isWrite() || isAssignmentTarget(reference.identifier)) &&
      reference.identifier !== references[index - 1]?.identifier,
  );
}

/** The writes that are no part of a declaration. */
export function reassignmentsOf(variable: Variable): Reference[] {
  return writesOf(variable).filter((write) => !write.init);
}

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
