// Edits to conditions mix operators whose precedence few readers know, so they add more parentheses than are needed.
import type { Edit, Source, TSESTree } from 'tslint-ng';
import { expressionTextOf, isNodeOfTypes, isParenthesized, Precedence, replaceExpression } from 'tslint-ng/ast';
import type { ExpressionText } from 'tslint-ng/ast';

const isOperation = isNodeOfTypes([
  'AwaitExpression',
  'BinaryExpression',
  'ConditionalExpression',
  'LogicalExpression',
  'UnaryExpression',
]);

/** The operand with the parentheses that its author gave it. */
export function asWritten(node: TSESTree.Node, source: Source): TSESTree.Node | ExpressionText {
  if (!isParenthesized(node, source)) return node;
  return { text: source.textOf(source.outerRange(node)), precedence: Precedence.Primary };
}

/** The operand's text, in parentheses if it has an operator of its own. */
export function groupedText(operand: TSESTree.Node | ExpressionText, source: Source): string {
  const { text, precedence } = expressionTextOf(operand, source);
  return precedence < Precedence.OptionalChain ? `(${text})` : text;
}

/** Replaces an expression, in parentheses whenever it is the operand of another operator. */
export function replaceGrouped(node: TSESTree.Node, replacement: ExpressionText, source: Source): Edit {
  const isExposed = isOperation(node.parent) && !isParenthesized(node, source);
  const grouped = { text: `(${replacement.text})`, precedence: Precedence.Primary };
  return replaceExpression(node, isExposed ? grouped : replacement, source);
}
