import type { TSESTree } from '@typescript-eslint/types';
import { rangeOf, type Span } from '../../base/text/range.ts';
import type { Source } from '../source.ts';
import { isClass, isFunction, isLoop, type FunctionNode } from './node-predicates.ts';

type ThisOwner =
  | TSESTree.AccessorProperty
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.Program
  | TSESTree.PropertyDefinition
  | TSESTree.StaticBlock;

/** The nearest node above this one that passes the test. For a test that many nodes ask, see `ancestorFinder`. */
export function findAncestor<Found extends TSESTree.Node>(
  node: TSESTree.Node,
  test: (ancestor: TSESTree.Node) => ancestor is Found,
): Found | undefined;
export function findAncestor(
  node: TSESTree.Node,
  test: (ancestor: TSESTree.Node) => boolean,
): TSESTree.Node | undefined;
export function findAncestor(
  node: TSESTree.Node,
  test: (ancestor: TSESTree.Node) => boolean,
): TSESTree.Node | undefined {
  let ancestor = node.parent;
  while (ancestor && !test(ancestor)) ancestor = ancestor.parent;
  return ancestor;
}

/** Most climbs end within this many steps, and are not worth remembering. */
const SHORT_CLIMB = 32;

/**
 * Gives a function that goes from a node to its parent for as long as `climbs` holds, and returns where it stopped.
 * It remembers long ways, so that asking about each term of a chain takes linear time in all.
 * Call it once, at the top of a module. `climbs` may depend on nothing but the tree.
 */
export function climber(climbs: (node: TSESTree.Node) => boolean): (node: TSESTree.Node) => TSESTree.Node {
  const tops = new WeakMap<TSESTree.Node, TSESTree.Node>();
  return (node) => {
    let top = node;
    for (let step = 0; step < SHORT_CLIMB; step++) {
      if (!top.parent || !climbs(top)) return top;
      top = top.parent;
    }
    const way: TSESTree.Node[] = [];
    for (; !tops.has(top) && top.parent && climbs(top); top = top.parent) way.push(top);
    top = tops.get(top) ?? top;
    for (const passed of way) tops.set(passed, top);
    return top;
  };
}

/** `findAncestor` for one test, which remembers long ways as `climber` does. */
export function ancestorFinder<Found extends TSESTree.Node>(
  test: (ancestor: TSESTree.Node) => ancestor is Found,
): (node: TSESTree.Node) => Found | undefined;
export function ancestorFinder(
  test: (ancestor: TSESTree.Node) => boolean,
): (node: TSESTree.Node) => TSESTree.Node | undefined;
export function ancestorFinder(
  test: (ancestor: TSESTree.Node) => boolean,
): (node: TSESTree.Node) => TSESTree.Node | undefined {
  const climb = climber((node) => !test(node.parent!));
  return (node) => climb(node).parent;
}

/** The nearest function above the node, arrow functions included. Looks past class fields and static blocks. */
export const enclosingFunction: (node: TSESTree.Node) => FunctionNode | undefined = ancestorFinder(isFunction);

const enclosingLoopOrFunction = ancestorFinder((node) => isLoop(node) || isFunction(node));

/** Whether the node is in the head or the body of a loop of its own function. */
export function isInLoop(node: TSESTree.Node): boolean {
  return isLoop(enclosingLoopOrFunction(node));
}

function getsThisFromParent(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'FunctionDeclaration':
    case 'FunctionExpression':
    case 'StaticBlock':
      return true;
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return parent.value === node;
    default:
      return false;
  }
}

const outermostWithSameThis = climber((node) => node.type !== 'Decorator' && !getsThisFromParent(node));

/** What gives `this` its value at the node. A computed key or a decorator sees the `this` outside its class. */
export function ownerOfThis(node: TSESTree.Node): ThisOwner {
  const top = outermostWithSameThis(node);
  if (top.type === 'Decorator') return ownerOfThis(findAncestor(top, isClass) ?? top.parent);
  return (top.parent ?? top) as ThisOwner;
}

/** Whether `inner` lies within `outer`, or is the same stretch. */
export function contains(outer: Span, inner: Span): boolean {
  const [start, end] = rangeOf(outer);
  const [innerStart, innerEnd] = rangeOf(inner);
  return start <= innerStart && innerEnd <= end;
}

function isDeclared(node: TSESTree.Node): boolean {
  return 'declare' in node && node.declare;
}

const climbToDeclared = climber((node) => !isDeclared(node));

/** Whether the node is in a declaration file, or it or something around it is marked `declare`. */
export function isInAmbientContext(node: TSESTree.Node, source: Source): boolean {
  return source.isDeclarationFile || isDeclared(climbToDeclared(node));
}
