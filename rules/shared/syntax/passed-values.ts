import type { TSESTree, Visitors } from 'tslint-ng';
import type { CallOrNew } from 'tslint-ng/ast';

/** `site` is the declaration, assignment, property, `return` or assertion that takes the value, or else the value. */
type ValueListener = (value: TSESTree.Node, site: TSESTree.Node) => Promise<void> | undefined;

/** Visits each expression that goes to a place which may expect a type of it. An item may be a `SpreadElement`. */
export function visitPassedValues(listener: ValueListener): Visitors {
  const one = (value: TSESTree.Node | null, site: TSESTree.Node): Promise<void> | undefined =>
    value ? listener(value, site) : undefined;
  const each = (values: readonly (TSESTree.Node | null)[]): Promise<void> | undefined => {
    if (values.length < 2) return values[0] ? listener(values[0], values[0]) : undefined;
    return Promise.all(values.flatMap((value) => one(value, value!) ?? [])).then(() => undefined);
  };

  return {
    AccessorProperty: (node) => one(node.value, node),
    ArrayExpression: (node) => each(node.elements),
    ArrowFunctionExpression: (node) => (node.expression ? one(node.body, node.body) : undefined),
    AssignmentExpression: (node) => one(node.right, node),
    AssignmentPattern: (node) => one(node.right, node),
    CallExpression: (node) => each(node.arguments),
    JSXAttribute: ({ value }) =>
      value?.type === 'JSXExpressionContainer' && value.expression.type !== 'JSXEmptyExpression'
        ? one(value.expression, value.expression)
        : undefined,
    NewExpression: (node) => each(node.arguments),
    Property: (node) => (node.parent.type === 'ObjectExpression' ? one(node.value, node) : undefined),
    PropertyDefinition: (node) => one(node.value, node),
    ReturnStatement: (node) => one(node.argument, node),
    TaggedTemplateExpression: (node) => each(node.quasi.expressions),
    TSAsExpression: (node) => one(node.expression, node),
    TSSatisfiesExpression: (node) => one(node.expression, node),
    TSTypeAssertion: (node) => one(node.expression, node),
    VariableDeclarator: (node) => (node.id.typeAnnotation ? one(node.init, node) : undefined),
    YieldExpression: (node) => (node.delegate ? undefined : one(node.argument, node)),
  };
}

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
export function isPassedToDeclaredType(node: TSESTree.Node): boolean {
  return isArgument(node) || initializesAnnotated(node) || node.parent?.type === 'JSXExpressionContainer';
}
