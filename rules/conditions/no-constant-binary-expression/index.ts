import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isOrderingOperator } from 'tslint-ng/ast';
import { hasFixedTruthiness } from '../shared/constants.ts';
import { isEquality, isStrict, type Equality } from '../shared/nullish-comparison.ts';
import {
  isBooleanConstant,
  isLiteralValue,
  isNewObject,
  isNullishConstant,
  settlesBooleanComparison,
  sortOf,
} from './values.ts';

export default defineRule({
  name: 'no-constant-binary-expression',
  summary: 'Finds comparisons and logical operators whose outcome does not depend on any value.',
  why: 'These mostly come from misread precedence, as in `base + extra ?? 0`, where the sum is never nullish, or from expecting `===` to compare objects by their contents.',
  examples: {
    bad: ['const total = base + extra ?? 0;', 'const isEmpty = rows === [];'],
    good: ['const total = base + (extra ?? 0);', 'const isEmpty = rows.length === 0;'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      checkRelationalComparisons: option
        .boolean()
        .default(false)
        .describe('Also report `<`, `<=`, `>` and `>=` between two literals.'),
    }),
  ],
  messages: {
    shortCircuit: 'This operand makes `{{operator}}` go the same way every time. Check the grouping, or remove it.',
    comparison: 'With this operand, `{{operator}}` has the same outcome every time. Check the grouping, or remove it.',
    newObject: 'This object is new, so it never equals another. Compare the contents instead.',
    literals: 'Both sides of `{{operator}}` are literals, so the outcome is fixed. Compare a variable, or remove it.',
  },
  visit({ scopes, report, options: [{ checkRelationalComparisons }] }) {
    function checkEquality(node: Equality): void {
      const { left, right, operator } = node;
      const isSettled = (constant: TSESTree.Node, other: TSESTree.Node): boolean =>
        (isNullishConstant(constant, scopes) && sortOf(other, scopes) !== 'unknown') ||
        (isBooleanConstant(constant, scopes) && settlesBooleanComparison(other, isStrict(node), scopes));
      const settled = isSettled(left, right) ? right : isSettled(right, left) && left;
      if (settled) return report({ node: settled, messageId: 'comparison', data: { operator } });
      // `==` turns an object into a primitive, unless the other side is an object too.
      const fresh = [left, right].filter((side) => isNewObject(side, scopes));
      if (fresh.length >= (isStrict(node) ? 1 : 2)) report({ node: fresh[0]!, messageId: 'newObject' });
    }

    return {
      LogicalExpression({ left, operator }) {
        const isSettled = operator === '??' ? sortOf(left, scopes) !== 'unknown' : hasFixedTruthiness(left, scopes);
        if (isSettled) report({ node: left, messageId: 'shortCircuit', data: { operator } });
      },
      BinaryExpression(node) {
        const { left, right, operator } = node;
        if (checkRelationalComparisons && isOrderingOperator(operator)) {
          const areLiterals = isLiteralValue(left, scopes) && isLiteralValue(right, scopes);
          if (areLiterals) report({ node, messageId: 'literals', data: { operator } });
        } else if (isEquality(node)) checkEquality(node);
      },
    };
  },
});
