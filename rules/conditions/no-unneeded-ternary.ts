import { defineRule, option, type Source, type TSESTree } from 'tslint-ng';
import {
  expressionTextOf,
  infixText,
  isBooleanLiteral,
  operandText,
  Precedence,
  replaceExpression,
  type ExpressionText,
} from 'tslint-ng/ast';
import { alwaysGivesBoolean } from './shared/boolean-context.ts';
import { asWritten } from './shared/grouping.ts';
import { isEquality, isInequality } from './shared/nullish-comparison.ts';

/** `a < b` is not the opposite of `a >= b`, because of `NaN`, so only an equality is turned round. */
function negated(test: TSESTree.Expression, source: Source): ExpressionText {
  if (!isEquality(test)) {
    return { text: `!${operandText(asWritten(test, source), Precedence.Unary, source)}`, precedence: Precedence.Unary };
  }
  const [at] = source.tokenAfter(test.left, test.operator).range;
  const [start, end] = test.range;
  const text = source.textOf([start, at]) + (isInequality(test) ? '=' : '!') + source.textOf([at + 1, end]);
  return { text, precedence: Precedence.Equality };
}

function simplified(
  test: TSESTree.Expression,
  whenTrue: boolean,
  whenFalse: boolean,
  source: Source,
): ExpressionText | undefined {
  if (whenTrue === whenFalse) {
    return test.type === 'Identifier' ? { text: String(whenTrue), precedence: Precedence.Primary } : undefined;
  }
  if (whenFalse) return negated(test, source);
  if (alwaysGivesBoolean(test)) return expressionTextOf(asWritten(test, source), source);
  return { text: `!${negated(test, source).text}`, precedence: Precedence.Unary };
}

export default defineRule({
  name: 'no-unneeded-ternary',
  summary: 'Finds `?:` expressions that only choose between `true` and `false`, or repeat their test.',
  why: '`age >= 18 ? true : false` takes a boolean apart to build it again. The test itself, or its negation, says the same.',
  examples: {
    bad: [
      'const isAdult = age >= 18 ? true : false;',
      { code: "const label = title ? title : 'Untitled';", options: [{ defaultAssignment: false }] },
    ],
    good: ['const isAdult = age >= 18;', "const label = title || 'Untitled';"],
  },
  fixable: true,
  options: [
    option.object({
      defaultAssignment: option.boolean().default(true).describe('Allow `a ? a : b`, which `a || b` could replace.'),
    }),
  ],
  messages: {
    booleans: 'Both branches are boolean literals. Use the test itself instead of `?:`.',
    repeatedTest: 'This `?:` repeats its test to supply a default. Use `||`.',
  },
  visit: ({ source, report, options: [{ defaultAssignment }] }) => ({
    ConditionalExpression(node) {
      const { test, consequent, alternate } = node;
      if (isBooleanLiteral(consequent) && isBooleanLiteral(alternate)) {
        const text = simplified(test, consequent.value, alternate.value, source);
        report({ node, messageId: 'booleans', fix: () => text && replaceExpression(node, text, source) });
      } else if (!defaultAssignment && test.type === 'Identifier') {
        if (consequent.type !== 'Identifier' || consequent.name !== test.name) return;
        const text = infixText(asWritten(test, source), '||', asWritten(alternate, source), source);
        report({ node, messageId: 'repeatedTest', fix: () => replaceExpression(node, text, source) });
      }
    },
  }),
});
