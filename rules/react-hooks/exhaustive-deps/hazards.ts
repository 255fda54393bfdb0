import type { Reference, Scope, Scopes, TSESTree, Variable } from 'tslint-ng';
import { contains, enclosingFunction, getPropertyName, isFunction, type FunctionNode } from 'tslint-ng/ast';
import { constructionIn } from '../../shared/syntax/constructions.ts';
import { declaredVariableOf, initialValueOf } from '../../shared/variables/initial-values.ts';
import type { Capture } from './captures.ts';
import type { Listed } from './comparison.ts';
import type { Problem } from './messages.ts';
import { isAssigned } from './property-paths.ts';

/** The access `name.current`, if that is what the reference is for. */
function currentOf({ identifier: { parent } }: Reference): TSESTree.MemberExpression | undefined {
  return parent.type === 'MemberExpression' && getPropertyName(parent) === 'current' ? parent : undefined;
}

function isInCleanup(node: TSESTree.Node, effect: FunctionNode): boolean {
  let fn = enclosingFunction(node);
  while (fn && enclosingFunction(fn) !== effect) fn = enclosingFunction(fn);
  return fn?.parent.type === 'ReturnStatement';
}

/** A ref that the code assigns to is its own. Any other is React's, which clears it before the cleanup runs. */
export function* refsInCleanup(captures: readonly Capture[], effect: FunctionNode): Generator<Problem, void> {
  const lastReads = new Map<Variable, TSESTree.Node>();
  for (const { reference, variable } of captures) {
    const current = currentOf(reference);
    if (current && isInCleanup(current, effect)) lastReads.set(variable, current.property);
  }
  for (const [{ name, references }, node] of lastReads) {
    const isOwn = references.map(currentOf).some((current) => current && isAssigned(current));
    if (!isOwn) yield { node, messageId: 'refInCleanup', data: { name } };
  }
}

/** The first assignment to each variable of the render. */
export function lostAssignments(captures: readonly Capture[]): Problem[] {
  const problems = new Map<Variable, Problem>();
  for (const { reference, variable } of captures) {
    if (!reference.writeExpr || problems.has(variable)) continue;
    problems.set(variable, { node: reference.writeExpr, messageId: 'lostAssignment', data: { name: variable.name } });
  }
  return [...problems.values()];
}

/** The listed variables whose value is made anew by each render. */
export function* newEachRender(
  listed: readonly Listed[],
  { call, name: hook }: { call: TSESTree.CallExpression; name: string },
  renderScopes: ReadonlySet<Scope>,
  scopes: Scopes,
): Generator<Problem, void> {
  for (const { root, key: name } of listed) {
    const variable = name === root.name ? declaredVariableOf(root, scopes) : undefined;
    const value = initialValueOf(variable);
    const kind = value && constructionIn(value)?.kind;
    if (!variable || !kind || !renderScopes.has(variable.scope)) continue;
    const node = value.parent!.type === 'VariableDeclarator' ? value.parent! : value;
    const isUsedElsewhere = variable.references.some(({ init, identifier }) => !init && !contains(call, identifier));
    const canWrap = isUsedElsewhere && isFunction(value) && node !== value;
    yield {
      node,
      messageId: 'newEachRender',
      data: { name, kind, hook, line: call.loc.start.line, wrapper: isFunction(value) ? 'useCallback' : 'useMemo' },
      suggestions: canWrap
        ? [{ messageId: 'wrap', data: { name }, fix: (edit) => edit.wrap(value, 'useCallback(', ')') }]
        : [],
    };
  }
}
