import type { Definition, TSESTree, Type, Variable } from 'tslint-ng';
import {
  getPropertyName,
  isAssignmentTarget,
  isCallee,
  isFunction,
  outermostWrapper,
  thisParameterOf,
  type FunctionNode,
} from 'tslint-ng/ast';
import type { TypedFileContext } from '../contexts.ts';
import { loopAssigningTo } from '../syntax/binding-patterns.ts';
import { callOfMethod } from '../syntax/method-calls.ts';
import { isArgument } from '../syntax/passed-values.ts';
import { returnedExpressionsOf } from '../syntax/possible-values.ts';
import { destructuredTypeOf } from '../types/member-reads.ts';
import { typeWithoutStaleNarrowing } from '../types/stale-narrowing.ts';
import { isInOwnFunction } from '../variables/references.ts';
import { allOf, claimsOn, type Aspect, type Premises } from './claims.ts';
import { areGuessedElsewhere, isChecked } from './unchecked-code.ts';

const STORING_METHODS = ['add', 'fill', 'push', 'set', 'splice', 'unshift'];

/** A variable has its type if every value that the file gives it does. */
export async function premisesOfVariable(
  name: TSESTree.Identifier,
  aspect: Aspect,
  file: TypedFileContext,
): Promise<Premises> {
  const { scopes, types } = file;
  const reference = scopes.referenceOf(name);
  const variable = reference?.resolved;
  const definition = variable?.defs[0];
  if (!definition || definition.type === 'ImportBinding') {
    const symbol = await types.symbolAt(name);
    return !areGuessedElsewhere(symbol ? (await types.resolveAlias(symbol)).declarations : [], file) && [];
  }
  if (definition.type === 'FunctionName' && aspect === 'contents' && isFunction(definition.node)) {
    return claimsOn(returnedExpressionsOf(definition.node), 'value', 'contents');
  }
  if (definition.type !== 'Variable' && definition.type !== 'Parameter') return definition.type !== 'CatchClause' && [];
  const written = variable.references.map(({ identifier }) => identifier).filter(isAssignmentTarget);
  const targets = new Set<TSESTree.Node>([...variable.identifiers, ...written]);
  // Unchecked code can give a variable a second value of another type than the first.
  if (!isChecked(name, file) && (targets.size > 1 || definition.type === 'Parameter')) return false;
  if (aspect === 'value' && mayBeUnassigned(definition, isInOwnFunction(reference!, variable))) return false;
  if ((await typeWithoutStaleNarrowing(name, file)) !== (await types.of(name))) return false;
  const given = await Promise.all([...targets].map((target) => premisesOfTarget(target, aspect, file)));
  return allOf([...given, aspect === 'contents' ? claimsOn(valuesStoredIn(variable), 'value', 'contents') : []]);
}

/** The compiler looks for a missing assignment only in the variable's own function, and not after a `!`. */
function mayBeUnassigned(definition: Definition, isReadInOwnFunction: boolean): boolean {
  if (definition.type !== 'Variable' || definition.parent.declare || loopAssigningTo(definition.parent)) return false;
  const { definite, init } = definition.node;
  return definite || (!isReadInOwnFunction && (!init || definition.parent.kind === 'var'));
}

/** What is put into the variable's array, set or map, or under a computed key of its object. */
function valuesStoredIn({ references }: Variable): TSESTree.Node[] {
  return references.flatMap(({ identifier }): TSESTree.Node[] => {
    const access = identifier.parent;
    if (access.type !== 'MemberExpression' || access.object !== identifier) return [];
    const user = access.parent;
    if (user.type === 'AssignmentExpression') return user.left === access && access.computed ? [user.right] : [];
    return isCallee(access) ? (callOfMethod(user, STORING_METHODS)?.call.arguments ?? []) : [];
  });
}

/** For what a declaration, an assignment, a pattern or a call writes to the target. */
export async function premisesOfTarget(
  written: TSESTree.Node,
  aspect: Aspect,
  file: TypedFileContext,
): Promise<Premises> {
  const target = outermostWrapper(written);
  const parent = target.parent!;
  if (target !== written || ('typeAnnotation' in target && target.typeAnnotation && !isChecked(target, file)))
    return false;
  const loop = loopAssigningTo(parent.type === 'VariableDeclarator' ? parent.parent : target);
  if (loop) return loop.type === 'ForOfStatement' ? claimsOn([loop.right], 'contents') : [];
  switch (parent.type) {
    case 'VariableDeclarator':
      return claimsOn(parent.init ? [parent.init] : [], aspect);
    case 'AssignmentExpression':
      return claimsOn([parent.right], aspect);
    case 'AssignmentPattern': {
      const given = await premisesOfTarget(parent, aspect === 'value' ? 'unless-nullish' : aspect, file);
      return allOf([given, claimsOn([parent.right], aspect)]);
    }
    case 'ArrayPattern':
      return premisesOfPart(parent, String((parent.elements as unknown[]).indexOf(target)), aspect, file);
    case 'Property':
      return premisesOfPart(parent.parent, getPropertyName(parent, file.scopes), aspect, file);
    case 'RestElement':
      return premisesOfTarget(parent, 'contents', file);
    case 'TSParameterProperty':
      return premisesOfTarget(parent, aspect, file);
    default:
      return isFunction(parent) ? premisesOfParameter(target, parent, aspect, file) : [];
  }
}

/** A pattern reads an array's item or an index signature with no more checking than `list[0]` gets. */
async function premisesOfPart(
  pattern: TSESTree.Node,
  key: string | null,
  aspect: Aspect,
  file: TypedFileContext,
): Promise<Premises> {
  const { types, compilerOptions } = file;
  if (!isChecked(pattern, file)) return false;
  if (aspect === 'value' && compilerOptions['noUncheckedIndexedAccess'] !== true) {
    const whole = await destructuredTypeOf(pattern, types);
    if (key === null || !whole) return false;
    const declares = async (member: Type): Promise<boolean> =>
      (await types.propertyOf(await types.apparent(member), key)) !== undefined;
    if (!(await types.every(await types.constrained(whole), declares))) return false;
  }
  return premisesOfTarget(pattern, 'contents', file);
}

/** Calls in this file are followed. A callback is taken to be given the contents of its call's other operands. */
function premisesOfParameter(
  parameter: TSESTree.Node,
  fn: FunctionNode,
  aspect: Aspect,
  { scopes }: TypedFileContext,
): Premises {
  const index = (fn.params as unknown[]).indexOf(parameter) - (thisParameterOf(fn) ? 1 : 0);
  const holder = fn.parent.type === 'VariableDeclarator' ? fn.parent : fn;
  const names = scopes
    .declaredBy(holder)
    .filter(({ defs }) => defs[0]?.type !== 'Parameter')
    .flatMap(({ references }) => references.map(({ identifier }) => identifier));
  return [fn, ...names].map(outermostWrapper).flatMap((use) => {
    const call = use.parent;
    if (call?.type !== 'CallExpression') return [];
    if (isArgument(use)) {
      const receiver = call.callee.type === 'MemberExpression' ? [call.callee.object] : [];
      return claimsOn(
        [...receiver, ...call.arguments.filter((other) => other !== use && !isFunction(other))],
        'contents',
      );
    }
    const isPositional =
      parameter.type !== 'RestElement' && call.arguments.every(({ type }) => type !== 'SpreadElement');
    return isPositional
      ? claimsOn(call.arguments.slice(index, index + 1), aspect)
      : claimsOn(call.arguments, 'value', aspect);
  });
}
