import type { TSESTree } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';

/** Whether the node is an argument of a call or of `new`. */
export function isArgument(node: TSESTree.Node): node is TSESTree.Node & { parent: CallOrNew } {
  const { parent } = node;
  return (parent?.type === 'CallExpression' || parent?.type === 'NewExpression') && parent.callee !== node;
}

/** Whether the node is the initial value of a variable, parameter or field whose type is written out. */
export function initializesAnnotated(node: TSESTree.Node): boolean {
  const { parent } = node;
  switch (parent?.type) {
    case 'AccessorProperty':
    case 'PropertyDefinition':
      return parent.value === node && parent.typeAnnotation !== undefined;
    case 'AssignmentPattern':
      return parent.right === node && parent.left.typeAnnotation !== undefined;
    case 'VariableDeclarator':
      return parent.init === node && parent.id.typeAnnotation !== undefined;
    default:
      return false;
  }
}

/** Whether the value goes straight to a parameter, a JSX attribute or a declaration whose type is written out. */
export function isHandedToDeclaredType(node: TSESTree.Node): boolean {
  return isArgument(node) || initializesAnnotated(node) || node.parent?.type === 'JSXExpressionContainer';
}
