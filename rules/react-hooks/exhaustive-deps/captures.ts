import type { Reference, Scope, Scopes, TSESTree, Variable } from 'tslint-ng';
import { isFunction, isRegexLiteral, skipTypeWrappers, type FunctionNode } from 'tslint-ng/ast';
import { initialValueOf, isReassigned } from '../../shared/variables/initial-values.ts';
import { isInTypeQuery } from '../../shared/variables/references.ts';
import { calledNameOf } from '../shared/calls.ts';
import { usedPathOf, type PropertyPath } from './property-paths.ts';

/** A use, in a hook's callback, of a variable that each render has its own of. */
export interface Capture extends PropertyPath {
  reference: Reference;
  variable: Variable;
  /** Each render gives it a value that is as good as the last, so it need not be listed. */
  isStable: boolean;
}

/** The hooks that return a pair whose second item never changes. */
const PAIR_HOOKS = new Set(['useActionState', 'useReducer', 'useState', 'useTransition']);

/** The scopes between a callback and the function around it, that one included. None if there is no such function. */
export function renderScopesOf(callback: FunctionNode, scopes: Scopes): Set<Scope> {
  const found = new Set<Scope>();
  for (let scope = scopes.of(callback).upper; scope; scope = scope.upper) {
    found.add(scope);
    if (scope.type === 'function') return found;
  }
  return new Set();
}

/** The hook whose call initialises the variable. */
export function hookBehind(variable: Variable | undefined): string | undefined {
  const value = initialValueOf(variable);
  return value && calledNameOf(skipTypeWrappers(value));
}

/** The hook in `const [value, variable] = hook()`. */
export function hookBehindSetter(variable: Variable): string | undefined {
  const [definition] = variable.defs;
  if (definition?.type !== 'Variable' || isReassigned(variable)) return undefined;
  const { id, init } = definition.node;
  const isSecond = id.type === 'ArrayPattern' && id.elements[1] === definition.name;
  return isSecond && init ? calledNameOf(skipTypeWrappers(init)) : undefined;
}

function neverChanges(variable: Variable): boolean {
  const hook = hookBehind(variable);
  if (hook === 'useRef' || hook === 'useEffectEvent' || PAIR_HOOKS.has(hookBehindSetter(variable) ?? '')) return true;
  const [definition] = variable.defs;
  const initial = initialValueOf(variable);
  if (!initial || definition?.type !== 'Variable' || definition.parent.kind !== 'const') return false;
  const value = skipTypeWrappers(initial);
  return value.type === 'Literal' && !isRegexLiteral(value);
}

/** Those of the scope itself come before those of the scopes in it. */
function referencesIn(scope: Scope): Reference[] {
  return [...scope.references, ...scope.childScopes.flatMap(referencesIn)];
}

function renderReferencesIn(fn: FunctionNode, renderScopes: ReadonlySet<Scope>, scopes: Scopes): Reference[] {
  return referencesIn(scopes.of(fn)).filter(
    ({ resolved, identifier, isValueReference }) =>
      resolved?.isValueVariable &&
      resolved.defs.length > 0 &&
      isValueReference &&
      renderScopes.has(resolved.scope) &&
      resolved.scope.type !== 'function-expression-name' &&
      !isInTypeQuery(identifier),
  );
}

export function capturesOf(callback: FunctionNode, renderScopes: ReadonlySet<Scope>, scopes: Scopes): Capture[] {
  const isStable = (variable: Variable): boolean => {
    const value: TSESTree.Node | undefined = initialValueOf(variable);
    if (!isFunction(value)) return neverChanges(variable);
    return renderReferencesIn(value, renderScopes, scopes).every(({ resolved }) => neverChanges(resolved!));
  };
  return (
    renderReferencesIn(callback, renderScopes, scopes)
      .map((reference) => ({ reference, variable: reference.resolved! }))
      // A callback that calls itself through the hook's result does not depend on that result.
      .filter(({ variable }) => initialValueOf(variable) !== callback.parent)
      .map((use) => ({ ...use, ...usedPathOf(use.reference.identifier), isStable: isStable(use.variable) }))
  );
}
