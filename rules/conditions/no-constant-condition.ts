import { defineRule, option, type TSESTree } from 'tslint-ng';
import { enclosingFunction, isBooleanLiteral, isFunction, walk } from 'tslint-ng/ast';
import type { LoopWithTest } from './shared/boolean-context.ts';
import { hasFixedTruthiness } from './shared/constants.ts';

/** The caller of a generator can end a loop that yields. */
function yieldsEachTurn(loop: LoopWithTest): boolean {
  if (!enclosingFunction(loop)?.generator) return false;
  const setUp = loop.type === 'ForStatement' ? loop.init : undefined;
  for (const node of walk(loop, (inner) => inner !== setUp && !isFunction(inner))) {
    if (node.type === 'YieldExpression' && node !== setUp) return true;
  }
  return false;
}

export default defineRule({
  name: 'no-constant-condition',
  summary: 'Finds tests that have the same outcome every time.',
  why: "A test such as `if (mode = 'fast')` or `if (kind === 'a' || 'b')` always goes the same way. That is usually a typo, or a switch left over from debugging.",
  examples: {
    bad: ["if (kind === 'draft' || 'sent') archive();", 'if (false) trace();'],
    good: ["if (kind === 'draft' || kind === 'sent') archive();", 'while (true) {\n  if (poll()) break;\n}'],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      checkLoops: option
        .choice(['all', 'allExceptWhileTrue', 'none', true, false])
        .default('allExceptWhileTrue')
        .describe("Which loops to check. `true` means `'all'`, and `false` means `'none'`."),
    }),
  ],
  messages: { constant: 'This test has the same outcome every time. Correct it, or remove it.' },
  visit({ scopes, report, options: [{ checkLoops }] }) {
    function isExempt(loop: LoopWithTest): boolean {
      if (checkLoops === 'none' || checkLoops === false) return true;
      const isWhileTrue = loop.type === 'WhileStatement' && isBooleanLiteral(loop.test) && loop.test.value;
      return isWhileTrue && checkLoops === 'allExceptWhileTrue';
    }

    return {
      'ConditionalExpression, IfStatement'({ test }: TSESTree.ConditionalExpression | TSESTree.IfStatement) {
        if (hasFixedTruthiness(test, scopes)) report({ node: test, messageId: 'constant' });
      },
      'DoWhileStatement, ForStatement, WhileStatement'(loop: LoopWithTest) {
        const { test } = loop;
        if (!test || isExempt(loop) || !hasFixedTruthiness(test, scopes) || yieldsEachTurn(loop)) return;
        report({ node: test, messageId: 'constant' });
      },
    };
  },
});
