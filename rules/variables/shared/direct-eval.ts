import type { Scope } from 'tslint-ng';
import { isCallee } from 'tslint-ng/ast';
import { getOrCreate } from '../../shared/collections.ts';

const hasEvalByScope = new WeakMap<Scope, boolean>();

/** Whether code in the scope calls `eval`, whose text can use any variable there unseen. */
export function hasDirectEval(scope: Scope): boolean {
  return getOrCreate(hasEvalByScope, scope, () =>
    scope.through.some(({ identifier }) => identifier.name === 'eval' && isCallee(identifier)),
  );
}
