import type { Definition, TSESTree, Variable } from 'tslint-ng';
import { isClass } from 'tslint-ng/ast';

/** The declaration that holds the definition: for a variable the whole `let a, b`, for a parameter its function. */
export function declarationOf(definition: Definition): TSESTree.Node {
  return definition.type === 'Variable' ? definition.parent : definition.node;
}

/** Whether the definition is a `using` or an `await using`. */
export function isUsingDeclaration(definition: Definition): boolean {
  return definition.type === 'Variable' && definition.parent.kind.endsWith('using');
}

/** Whether the variable is the name by which a class or a function expression knows itself. */
export function isInnerName({ scope, identifiers }: Variable): boolean {
  return scope.type === 'function-expression-name' || (isClass(scope.block) && scope.block.id === identifiers[0]);
}
