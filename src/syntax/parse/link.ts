import type { TSESTree } from '@typescript-eslint/types';
import { MAX_NESTING } from '../../base/limits.ts';
import type { Range } from '../../base/text/range.ts';
import { CHILD_KEYS } from '../children.ts';

export interface LinkedTree {
  /** Every node, parents first. */
  nodes: TSESTree.Node[];
  /** Strings, templates, regular expressions and JSX text: where `//` starts no comment. */
  opaqueRanges: Range[];
}

export class NestingError extends Error {
  constructor(readonly offset: number) {
    super();
  }
}

/** Sets each node's `parent`, and flattens the tree so that the walk needs no recursion. */
export function linkTree(ast: TSESTree.Program): LinkedTree {
  const nodes: TSESTree.Node[] = [];
  const opaqueRanges: Range[] = [];

  function link(node: TSESTree.Node, parent: TSESTree.Node | undefined, depth: number): void {
    if (depth > MAX_NESTING) throw new NestingError(node.range[0]);
    (node as { parent: unknown }).parent = parent;
    nodes.push(node);
    const type: string = node.type;
    // Two nodes in five are plain names, and a test for them is far cheaper than a look at their keys.
    if (node.type === 'Identifier' && !node.typeAnnotation && node.decorators.length === 0) return;
    if (type === 'Literal' || type === 'TemplateElement' || type === 'JSXText') {
      opaqueRanges.push(node.range);
      return;
    }
    for (const key of CHILD_KEYS.get(type) ?? []) {
      const child = (node as unknown as Record<string, TSESTree.Node | (TSESTree.Node | null)[] | undefined>)[key];
      if (!child) continue;
      if (!Array.isArray(child)) link(child, node, depth + 1);
      else for (const item of child) if (item) link(item, node, depth + 1);
    }
  }

  link(ast, undefined, 0);
  return { nodes, opaqueRanges };
}
