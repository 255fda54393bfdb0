import { defineRule, type Suggestion, type TSESTree } from 'tslint-ng';
import {
  isComparisonOperator,
  isLiteralOf,
  isUnary,
  operandText,
  Precedence,
  replaceApart,
  replaceExpression,
} from 'tslint-ng/ast';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';

function isNegativeZero(node: TSESTree.Node): boolean {
  return isUnary(node, '-') && isLiteralOf(node.argument, 0);
}

export default defineRule({
  name: 'no-compare-neg-zero',
  summary: 'Finds comparisons with `-0`.',
  why: 'Comparison operators take `0` and `-0` for the same, so the test also holds for `0`. Only `Object.is` tells them apart.',
  examples: { bad: ['if (offset === -0) flip();'], good: ['if (Object.is(offset, -0)) flip();'] },
  presets: { 'js-recommended': true },
  messages: {
    negativeZero: '`{{operator}}` cannot tell `-0` from `0`. Compare with `0`, or use `Object.is`.',
    useZero: 'Compare with `0`, which does the same.',
    useObjectIs: 'Use `Object.is` to match only `-0`.',
  },
  visit: ({ source, scopes, report }) => ({
    BinaryExpression(node) {
      const { operator, left, right } = node;
      if (!(isNegativeZero(left) || isNegativeZero(right)) || !isComparisonOperator(operator)) return;
      const zeros = [left, right].filter(isNegativeZero);
      const suggestions: Suggestion<'useZero' | 'useObjectIs'>[] = [
        { messageId: 'useZero', fix: () => zeros.map((zero) => replaceApart(zero, '0', source)) },
      ];
      const isStrict = operator === '===' || operator === '!==';
      if (isStrict && source.commentsIn(node).length === 0 && !isShadowedAt(node, 'Object', scopes)) {
        const operands = [left, right].map((operand) => operandText(operand, Precedence.Assignment, source));
        const text = `${operator === '!==' ? '!' : ''}Object.is(${operands.join(', ')})`;
        suggestions.push({
          messageId: 'useObjectIs',
          fix: () => replaceExpression(node, { text, precedence: Precedence.Unary }, source),
        });
      }
      report({ node, messageId: 'negativeZero', data: { operator }, suggestions });
    },
  }),
});
