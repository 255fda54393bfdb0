import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../engine/source.ts';
import { rangeOf, type Span } from '../text/range.ts';
import { isFunction, type FunctionNode } from './node-predicates.ts';

export type ThisOwner =
  | TSESTree.AccessorProperty
  | TSESTree.FunctionDeclaration
  | TSESTree.FunctionExpression
  | TSESTree.Program
  | TSESTree.PropertyDefinition
  | TSESTree.StaticBlock;

/** The nearest node above this one that passes the test. */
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

/** The nearest function above the node, arrow functions included. Looks past class fields and static blocks. */
export function enclosingFunction(node: TSESTree.Node): FunctionNode | undefined {
  return findAncestor(node, isFunction);
}

/** What gives `this` its value at the node. A computed key or a decorator sees the `this` outside its class. */
export function ownerOfThis(node: TSESTree.Node): ThisOwner {
  let inner = node;
  let isInDecorator = false;
  for (let outer = node.parent; outer; inner = outer, outer = outer.parent) {
    switch (outer.type) {
      case 'Decorator':
        isInDecorator = true;
        break;
      case 'ClassDeclaration':
      case 'ClassExpression':
        isInDecorator = false;
        break;
      case 'FunctionDeclaration':
      case 'FunctionExpression':
        if (!isInDecorator) return outer;
        break;
      case 'AccessorProperty':
      case 'PropertyDefinition':
        if (outer.value === inner) return outer;
        break;
      case 'StaticBlock':
        return outer;
    }
  }
  return inner as TSESTree.Program;
}

/** Whether `inner` lies within `outer`, or is the same stretch. */
export function contains(outer: Span, inner: Span): boolean {
  const [start, end] = rangeOf(outer);
  const [innerStart, innerEnd] = rangeOf(inner);
  return start <= innerStart && innerEnd <= end;
}

/** Whether the node is in a declaration file, or it or something around it is marked `declare`. */
export function isInAmbientContext(node: TSESTree.Node, source: Source): boolean {
  const isDeclared = (candidate: TSESTree.Node): boolean => 'declare' in candidate && candidate.declare;
  return source.isDeclarationFile || isDeclared(node) || findAncestor(node, isDeclared) !== undefined;
}
