import type { TSESTree } from 'tslint-ng';
import { contains, isNodeOfTypes } from 'tslint-ng/ast';

export const isPattern = isNodeOfTypes(['ArrayPattern', 'ObjectPattern']);

/** The destructuring pattern that holds the target, with all its nesting, or else the target itself. */
export function outermostPattern(target: TSESTree.Node): TSESTree.Node {
  let pattern = target;
  while (isPatternPart(pattern.parent!)) pattern = pattern.parent!;
  return pattern;
}

/** The names and member accesses that a pattern writes to, in source order. */
export function targetsOf(pattern: TSESTree.Node): TSESTree.Node[] {
  switch (pattern.type) {
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? targetsOf(element) : []));
    case 'ObjectPattern':
      return pattern.properties.flatMap(targetsOf);
    case 'Property':
      return targetsOf(pattern.value);
    case 'AssignmentPattern':
      return targetsOf(pattern.left);
    case 'RestElement':
      return targetsOf(pattern.argument);
    default:
      return [pattern];
  }
}

/**
 * Whether the node is evaluated to give a declared name its first value: in a default value around the name,
 * in its initializer, or in what its loop iterates over.
 */
export function isInInitializerOf(name: TSESTree.Node, node: TSESTree.Node): boolean {
  let holder = name.parent!;
  for (; isPatternPart(holder); holder = holder.parent!) {
    if (holder.type === 'AssignmentPattern' && contains(holder.right, node)) return true;
  }
  if (holder.type !== 'VariableDeclarator') return false;
  const value = holder.init ?? loopAssigningTo(holder.parent)?.right;
  return value !== undefined && contains(value, node);
}

/** The `for…in` or `for…of` loop that assigns to this declaration or target on each turn. */
export function loopAssigningTo(node: TSESTree.Node): TSESTree.ForInStatement | TSESTree.ForOfStatement | undefined {
  const { parent } = node;
  const isLoop = parent?.type === 'ForInStatement' || parent?.type === 'ForOfStatement';
  return isLoop && parent.left === node ? parent : undefined;
}

function isPatternPart(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ArrayPattern':
    case 'AssignmentPattern':
    case 'ObjectPattern':
    case 'RestElement':
      return true;
    default:
      return node.type === 'Property' && node.parent.type === 'ObjectPattern';
  }
}

/** The value that a pattern takes apart, where it is written beside it. */
export function valueDestructuredBy({ parent }: TSESTree.ObjectPattern): TSESTree.Node | null {
  if (parent.type === 'VariableDeclarator') return parent.init;
  return parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern' ? parent.right : null;
}
