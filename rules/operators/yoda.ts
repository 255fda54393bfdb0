import { defineRule, option, type Edit, type Source, type TSESTree } from 'tslint-ng';
import {
  getStaticValue,
  isBigIntLiteral,
  isComparisonOperator,
  isNumberLiteral,
  isSameReference,
  isStaticTemplate,
  isUnary,
  operandNeedsParentheses,
  precedenceOf,
  replaceExpression,
} from 'tslint-ng/ast';

function isLiteral(node: TSESTree.Node): boolean {
  if (isUnary(node, '-')) return isNumberLiteral(node.argument) || isBigIntLiteral(node.argument);
  return node.type === 'Literal' || isStaticTemplate(node);
}

function isAscending(node: TSESTree.Node): node is TSESTree.BinaryExpression {
  return node.type === 'BinaryExpression' && (node.operator === '<' || node.operator === '<=');
}

function areBounds(low: TSESTree.Node, high: TSESTree.Node): boolean {
  if (!isLiteral(low) || !isLiteral(high)) return isLiteral(low) || isLiteral(high);
  return (getStaticValue(low)?.value as number) <= (getStaticValue(high)?.value as number);
}

/** `(0 <= x && x < 1)` or `(x < 0 || 1 <= x)`, where the parentheses may be those of an `if`. */
function isRangeTest(node: TSESTree.Node, source: Source): boolean {
  if (node.type !== 'LogicalExpression') return false;
  const { operator, left, right } = node;
  if (!isAscending(left) || !isAscending(right)) return false;
  const isInside = operator === '&&' && isSameReference(left.right, right.left) && areBounds(left.left, right.right);
  const isOutside = operator === '||' && isSameReference(left.left, right.right) && areBounds(left.right, right.left);
  return (isInside || isOutside) && source.tokenBefore(node)?.value === '(' && source.tokenAfter(node)?.value === ')';
}

function mirror(node: TSESTree.BinaryExpression, source: Source): Edit {
  const [left, right] = [source.outerRange(node.left), source.outerRange(node.right)];
  const token = source.tokenAfter(left)!;
  const operator = node.operator.replace(/[<>]/, (sign) => (sign === '<' ? '>' : '<'));
  const between = source.textOf([left[1], token.range[0]]) + operator + source.textOf([token.range[1], right[0]]);
  // `a === b === true` groups to the left, and must keep that grouping when turned round.
  const isBare = left[0] === node.left.range[0];
  const wraps = isBare && operandNeedsParentheses(precedenceOf(node.left, source), node.operator, 'right');
  const text = source.textOf(right) + between + (wraps ? `(${source.textOf(left)})` : source.textOf(left));
  return replaceExpression(node, { text, precedence: precedenceOf(node, source) }, source);
}

export default defineRule({
  name: 'yoda',
  summary: 'Finds comparisons that have their literal on the other side than the chosen one.',
  why: "`status === 'open'` reads as it is spoken. Some teams put the literal first, so that a mistyped `=` cannot assign. Either way, one order is easier to scan than two.",
  examples: {
    bad: ["if ('open' === status) notify();"],
    good: ["if (status === 'open') notify();", { code: "if ('open' === status) notify();", options: ['always'] }],
  },
  fixable: true,
  options: [
    option.choice(['always', 'never']).default('never').describe('Whether the literal comes first.'),
    option.object({
      exceptRange: option.boolean().default(false).describe('Allow range tests such as `(0 <= x && x < 1)`.'),
      onlyEquality: option.boolean().default(false).describe('Check only `==` and `===`.'),
    }),
  ],
  messages: { wrongSide: 'The literal belongs on the {{side}} of `{{operator}}`. Swap the two sides.' },
  visit: ({ source, options: [literalFirst, { exceptRange, onlyEquality }], report }) => ({
    BinaryExpression(node) {
      const { operator } = node;
      if (onlyEquality ? operator !== '==' && operator !== '===' : !isComparisonOperator(operator)) return;
      const [side, otherSide] = literalFirst === 'always' ? (['left', 'right'] as const) : (['right', 'left'] as const);
      if (!isLiteral(node[otherSide]) || isLiteral(node[side])) return;
      if (exceptRange && isRangeTest(node.parent, source)) return;
      report({ node, messageId: 'wrongSide', data: { side, operator }, fix: () => mirror(node, source) });
    },
  }),
});
