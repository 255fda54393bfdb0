import type { Edit, Source, TSESTree } from 'tslint-ng';

/** Sorts the nodes by a key, each into the place of another, and leaves what separates them. */
export function sortInPlace<Node extends TSESTree.Node>(
  nodes: readonly Node[],
  keyOf: (node: Node) => string,
  source: Source,
): Edit[] {
  const sorted = nodes.toSorted((a, b) => Number(keyOf(a) > keyOf(b)) - Number(keyOf(a) < keyOf(b)));
  return nodes.map(({ range }, index) => ({ range, text: source.textOf(sorted[index]!) }));
}
