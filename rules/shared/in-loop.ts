import type { TSESTree } from 'tslint-ng';
import { findAncestor, isFunction, isLoop } from 'tslint-ng/ast';

/** Whether the node is in the head or the body of a loop of its own function. */
export function isInLoop(node: TSESTree.Node): boolean {
  return isLoop(findAncestor(node, (ancestor) => isLoop(ancestor) || isFunction(ancestor)));
}
