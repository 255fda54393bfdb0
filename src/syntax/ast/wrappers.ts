import type { TSESTree } from '@typescript-eslint/types';
import { isUnary } from './operators.ts';

type TypeWrapper =
  TSESTree.TSAsExpression | TSESTree.TSNonNullExpression | TSESTree.TSSatisfiesExpression | TSESTree.TSTypeAssertion;

/** `x as T`, `x satisfies T`, `x!` or `<T>x`: syntax that leaves the value as it is. */
export function isTypeWrapper(node: TSESTree.Node | null | undefined): node is TypeWrapper {
  const type = node?.type;
  return (
    type === 'TSAsExpression' ||
    type === 'TSNonNullExpression' ||
    type === 'TSSatisfiesExpression' ||
    type === 'TSTypeAssertion'
  );
}

/** The access or call inside a `ChainExpression`. Any other node is given back. */
export function skipChain<Node extends TSESTree.Node>(
  node: Node,
): Exclude<Node, TSESTree.ChainExpression> | TSESTree.ChainElement {
  const given: TSESTree.Node = node;
  return given.type === 'ChainExpression' ? given.expression : (node as Exclude<Node, TSESTree.ChainExpression>);
}

/** The expression inside any `as`, `satisfies`, `!` and `<T>`. */
export function skipTypeWrappers<Node extends TSESTree.Node>(node: Node): Node | TSESTree.Expression {
  let inner: TSESTree.Node = node;
  while (isTypeWrapper(inner)) inner = inner.expression;
  return inner as Node | TSESTree.Expression;
}

/** The expression inside any type wrappers and `ChainExpression`s, however they nest. */
export function skipWrappers<Node extends TSESTree.Node>(node: Node): Node | TSESTree.Expression {
  let inner: TSESTree.Node = node;
  while (isTypeWrapper(inner) || inner.type === 'ChainExpression') inner = inner.expression;
  return inner as Node | TSESTree.Expression;
}

/** The reverse of `skipWrappers`: the node whose parent uses this one's value. */
export function outermostWrapper(node: TSESTree.Node): TSESTree.Node {
  let outer = node;
  while (
    (isTypeWrapper(outer.parent) || outer.parent?.type === 'ChainExpression') &&
    outer.parent.expression === outer
  ) {
    outer = outer.parent;
  }
  return outer;
}

/** Whether the node, wrappers aside, is called or tags a template: there `a.b` gets `a` as `this`. `new` is no call. */
export function isCallee(node: TSESTree.Node): boolean {
  const outer = outermostWrapper(node);
  const { parent } = outer;
  if (parent?.type === 'TaggedTemplateExpression') return parent.tag === outer;
  return parent?.type === 'CallExpression' && parent.callee === outer;
}

/**
 * Whether the node, wrappers aside, is written to: by an assignment, `++`, `--`, a `for` head, or as a part of any
 * destructuring pattern or the name before a default value. `delete` is no assignment.
 */
export function isAssignmentTarget(node: TSESTree.Node): boolean {
  const outer = outermostWrapper(node);
  const { parent } = outer;
  switch (parent?.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer;
    case 'RestElement':
    case 'UpdateExpression':
      return parent.argument === outer;
    case 'ArrayPattern':
      return outer.type !== 'TSTypeAnnotation' && outer.type !== 'Decorator';
    case 'Property':
      return parent.value === outer && parent.parent.type === 'ObjectPattern';
    default:
      return false;
  }
}

/** Whether the node, wrappers aside, is the operand of `delete`. */
export function isDeleted(node: TSESTree.Node): boolean {
  return isUnary(outermostWrapper(node).parent, 'delete');
}

/** Whether the node is assigned to, updated or deleted. */
export function isMutated(node: TSESTree.Node): boolean {
  return isAssignmentTarget(node) || isDeleted(node);
}
