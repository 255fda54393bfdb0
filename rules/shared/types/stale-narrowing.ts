// The compiler keeps a narrowed type across a call, although the call may run code that assigns something else.
import type { TSESTree, Type } from 'tslint-ng';
import {
  contains,
  enclosingFunction,
  findAncestor,
  isAssignmentTarget,
  isFunction,
  isLoop,
  isNodeOfTypes,
  isSameReference,
  skipChain,
  walk,
} from 'tslint-ng/ast';
import { getOrCreate } from '../collections.ts';
import type { FileContext, TypedFileContext } from '../contexts.ts';
import { writesToKeyOf } from '../syntax/member-writes.ts';

const runsOtherCode = isNodeOfTypes([
  'AwaitExpression',
  'CallExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'YieldExpression',
]);

/** The type of an expression, but as declared for a name or member that another function may have changed by now. */
export async function typeWithoutStaleNarrowing(expression: TSESTree.Node, file: TypedFileContext): Promise<Type> {
  const { types } = file;
  const node = skipChain(expression);
  const narrowed = await types.of(expression);
  if (!isWrittenByOtherFunction(node, file)) return narrowed;
  const symbol = await types.symbolAt(node);
  const declared = symbol && (await types.ofSymbol(symbol));
  if (!declared || (await types.isAssignable(declared, narrowed))) return narrowed;
  return followsOtherCode(node, enclosingFunction(node) ?? file.source.ast) ? declared : narrowed;
}

const writersByTarget = new WeakMap<object, (TSESTree.Node | undefined)[]>();

function isWrittenByOtherFunction(node: TSESTree.Node, { scopes, source }: FileContext): boolean {
  const accesses = node.type === 'MemberExpression' ? writesToKeyOf(node, source) : undefined;
  const variable = node.type === 'Identifier' ? scopes.referenceOf(node)?.resolved : undefined;
  const target = accesses?.length ? accesses : variable;
  if (!target) return false;
  const writers = getOrCreate(writersByTarget, target, () => {
    const writes = accesses ?? variable!.references.flatMap(({ init, identifier }) => (init ? [] : identifier));
    return [...new Set(writes.filter(isAssignmentTarget).map(enclosingFunction))];
  });
  return writers.some((writer) => writer !== enclosingFunction(node));
}

const nodesByFunction = new WeakMap<TSESTree.Node, TSESTree.Node[]>();

/** Whether other code can run between the function's first mention of the reference and this one. */
function followsOtherCode(reference: TSESTree.Node, owner: TSESTree.Node): boolean {
  const nodes = getOrCreate(nodesByFunction, owner, () => [
    ...walk(owner, (node) => node === owner || !isFunction(node)),
  ]);
  const first = nodes.find((node) => node.type === reference.type && isSameReference(node, reference)) ?? reference;
  // A later turn of a loop comes after all of the loop's body.
  const loop = findAncestor(reference, (outer) => isLoop(outer) && !contains(outer, first) && contains(owner, outer));
  const end = loop?.range[1] ?? reference.range[0];
  return nodes.some((node) => runsOtherCode(node) && node.range[0] > first.range[0] && node.range[1] <= end);
}
