import type { Scope, Scopes, TSESTree } from 'tslint-ng';
import { enclosingFunction, skipTypeWrappers, type FunctionNode } from 'tslint-ng/ast';
import { declaredVariableOf } from '../../shared/variables/initial-values.ts';
import { capturesOf, hookBehind, hookBehindSetter, renderScopesOf, type Capture } from './captures.ts';
import { compare, type Comparison, type Listed } from './comparison.ts';
import { lostAssignments, newEachRender, refsInCleanup } from './hazards.ts';
import type { Problem } from './messages.ts';
import { spell, writtenPathOf } from './property-paths.ts';

/** A call of a hook that takes a function and its dependencies. */
export interface HookCall {
  call: TSESTree.CallExpression;
  name: string;
  isEffect: boolean;
  list: TSESTree.Node | undefined;
}

function readList(
  list: TSESTree.Node,
  renderScopes: ReadonlySet<Scope>,
  scopes: Scopes,
): { listed: Listed[]; problems: Problem[] } {
  const array = skipTypeWrappers(list);
  if (array.type !== 'ArrayExpression') return { listed: [], problems: [{ node: list, messageId: 'notAList' }] };
  const listed: Listed[] = [];
  const problems: Problem[] = [];
  for (const node of array.elements.filter((element) => element !== null)) {
    const path = writtenPathOf(node);
    if (!path) {
      const messageId = node.type === 'SpreadElement' ? 'spread' : node.type === 'Literal' ? 'literal' : 'complex';
      problems.push({ node, messageId });
      continue;
    }
    const variable = declaredVariableOf(path.root, scopes);
    if (hookBehind(variable) === 'useEffectEvent') {
      const data = { name: path.key };
      const suggestions: Problem['suggestions'] = [
        { messageId: 'remove', data, fix: (edit) => edit.remove(itemRange(node, array)) },
      ];
      problems.push({ node, messageId: 'effectEvent', data, suggestions });
    } else listed.push({ ...path, isOuter: !variable || !renderScopes.has(variable.scope) });
  }
  return { listed, problems };
}

/** An item with one of the commas beside it, so that no hole is left. */
function itemRange(item: TSESTree.Node, { elements, range }: TSESTree.ArrayExpression): TSESTree.Range {
  const index = elements.findIndex((element) => element === item);
  const [previous, next] = [elements[index - 1], elements[index + 1]];
  if (next) return [item.range[0], next.range[0]];
  return previous ? [previous.range[1], item.range[1]] : [item.range[0], range[1] - 1];
}

function faultsIn({ missing, needless, repeated }: Comparison): string {
  return Object.entries({ lack: missing, 'do not need': needless, repeat: repeated })
    .filter(([, keys]) => keys.length > 0)
    .map(([verb, keys]) => `${verb} ${keys.map((key) => `\`${key}\``).join(', ')}`)
    .join(' and ');
}

function listText(keys: readonly string[], captures: readonly Capture[], listed: readonly Listed[]): string {
  return `[${keys.map((key) => spell(key, captures, listed)).join(', ')}]`;
}

function* endlessUpdates(
  { call }: HookCall,
  effect: FunctionNode,
  captures: readonly Capture[],
): Generator<Problem, void> {
  const setter = captures.find(
    ({ variable, root }) => hookBehindSetter(variable) === 'useState' && enclosingFunction(root) === effect,
  );
  if (!setter) return;
  const data = { name: setter.root.name, list: listText(compare(captures, [], true).missing, captures, []) };
  const canAdd = call.arguments.length === 1;
  yield {
    node: call.callee,
    messageId: 'endlessUpdates',
    data,
    suggestions: canAdd
      ? [{ messageId: 'setList', data, fix: (edit) => edit.insertAfter(call.arguments[0]!, `, ${data.list}`) }]
      : [],
  };
}

function* checkList(
  hook: HookCall,
  list: TSESTree.Node,
  captures: readonly Capture[],
  renderScopes: ReadonlySet<Scope>,
  scopes: Scopes,
): Generator<Problem, void> {
  const { listed, problems } = readList(list, renderScopes, scopes);
  yield* problems;
  const comparison = compare(captures, listed, hook.isEffect);
  const faults = faultsIn(comparison);
  if (faults === '') {
    yield* newEachRender(listed, hook, renderScopes, scopes);
    return;
  }
  const data = { hook: hook.name, faults, list: listText(comparison.wanted, captures, listed) };
  yield {
    node: list,
    messageId: 'wrongList',
    data,
    suggestions: [{ messageId: 'setList', data, fix: (edit) => edit.replace(list, data.list) }],
  };
}

/** Compares what the callback uses with what the hook lists. */
export function* checkDependencies(hook: HookCall, callback: FunctionNode, scopes: Scopes): Generator<Problem, void> {
  const { list, isEffect } = hook;
  if (isEffect && callback.async) yield { node: callback, messageId: 'asyncEffect' };
  const renderScopes = renderScopesOf(callback, scopes);
  if (renderScopes.size === 0) return;
  const captures = capturesOf(callback, renderScopes, scopes);
  if (isEffect) yield* refsInCleanup(captures, callback);

  // Listing a variable that the callback assigns to would be bad advice, so that comes first.
  const assignments = lostAssignments(captures);
  if (assignments.length > 0) yield* assignments;
  else if (list) yield* checkList(hook, list, captures, renderScopes, scopes);
  else yield* endlessUpdates(hook, callback, captures);
}
