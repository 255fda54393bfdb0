import type { Reference, Variable } from 'tslint-ng';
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
