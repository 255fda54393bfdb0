import type { TSESTree } from '@typescript-eslint/types';
import { childrenOf } from '../children.ts';

type Visit<Node> = (node: Node, parent: TSESTree.Node | undefined) => void;

type TraverseOptions =
  { enter: Visit<TSESTree.Node> } | { visitors: { [Node in TSESTree.Node as `${Node['type']}`]?: Visit<Node> } };

/** The root and all below it, parents first. A node that fails `enters` is given, but its children are not. */
export function* walk(
  root: TSESTree.Node,
  enters?: (node: TSESTree.Node) => boolean,
): Generator<TSESTree.Node, void, undefined> {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    yield node;
    if (!enters || enters(node)) for (const child of childrenOf(node).reverse()) pending.push(child);
  }
}

/**
 * Takes an expression apart for as long as `partsOf` gives parts, and lists what is left, in the order of those parts.
 * Unlike recursion, it copes with a chain of any length.
 */
export function leavesOf<Node extends TSESTree.Node>(
  root: Node,
  partsOf: (node: Node) => readonly Node[] | undefined,
): Node[] {
  const leaves: Node[] = [];
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const parts = partsOf(node);
    if (parts) pending.push(...parts.toReversed());
    else leaves.push(node);
  }
  return leaves;
}

/** Visits the root and all below it, parents first. The root is given no parent, and keeps the one it has. */
export function simpleTraverse(root: TSESTree.Node, options: TraverseOptions, setParentPointers = false): void {
  const pending: [TSESTree.Node, TSESTree.Node | undefined][] = [[root, undefined]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, parent] = next;
    if (setParentPointers && parent) (node as { parent: unknown }).parent = parent;
    const visit = 'enter' in options ? options.enter : options.visitors[node.type];
    (visit as Visit<TSESTree.Node> | undefined)?.(node, parent);
    for (const child of childrenOf(node).reverse()) pending.push([child, node]);
  }
}
