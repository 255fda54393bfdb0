import type { Edit, Source, TSESTree } from 'tslint-ng';
import { expressionTextOf, isParenthesized, needsParentheses, Precedence, replaceExpression } from 'tslint-ng/ast';
import type { Assertion } from '../../shared/syntax/assertions.ts';

/** Takes `as T` or `<T>` off, and keeps the operand's parentheses and the comments beside it. */
function removeAssertion(node: Assertion, source: Source): Edit {
  const { expression } = node;
  const outer = source.outerRange(expression);
  const bare = isParenthesized(expression, source)
    ? { text: source.textOf(outer), precedence: Precedence.Primary }
    : expressionTextOf(expression, source);
  if (node.type === 'TSAsExpression') {
    const end = source.commentsAfter(outer).at(-1)?.range[1] ?? outer[1];
    return replaceExpression(node, { ...bare, text: source.textOf([outer[0], end]) }, source);
  }
  const start = source.commentsBefore(outer)[0]?.range[0] ?? outer[0];
  const comments = source.textOf([start, outer[0]]);
  if (comments === '') return replaceExpression(node, bare, source);
  // A line break after `return` would end the statement.
  const wraps = !isParenthesized(node, source) && (comments.includes('\n') || needsParentheses(node, bare, source));
  const text = comments + bare.text;
  return replaceExpression(
    node,
    wraps ? { text: `(${text})`, precedence: Precedence.Primary } : { ...bare, text },
    source,
  );
}

/** Puts an operand of the assertion, or of those nested in it, in its place. */
export function reduceTo(operand: TSESTree.Expression, node: Assertion, source: Source): Edit {
  return operand === node.expression ? removeAssertion(node, source) : replaceExpression(node, operand, source);
}
