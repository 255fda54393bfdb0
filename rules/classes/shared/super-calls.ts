import type { Flow, TSESTree } from 'tslint-ng';

/** What may be true of the paths that lead to a place in a constructor. */
export const BEFORE_SUPER = 1n;
export const AFTER_SUPER = 2n;

export function isSuperCall(node: TSESTree.Node): node is TSESTree.CallExpression {
  return node.type === 'CallExpression' && node.callee.type === 'Super';
}

/** What the class extends, if the method is a constructor with a body. */
export function baseOfConstructor({ kind, value, parent }: TSESTree.MethodDefinition): TSESTree.Node | null {
  return kind === 'constructor' && value.body ? parent.parent.superClass : null;
}

/**
 * Shows `observe` each reachable node of a constructor, once or more, with the states in which it can run.
 * Gives the states in which the constructor can return `this`.
 */
export function followSuperCalls(
  { value }: TSESTree.MethodDefinition,
  flow: Flow,
  observe: (node: TSESTree.Node, states: bigint) => void,
): bigint {
  return flow.graphOf(value as TSESTree.FunctionExpression).forward(BEFORE_SUPER, (states, node) => {
    observe(node, states);
    if (node.parent?.type === 'ReturnStatement') return 0n;
    return isSuperCall(node) ? AFTER_SUPER : states;
  });
}
