import { defineRule, fixOrSuggest, option, type TSESTree } from 'tslint-ng';
import { haveSameTokens, isLogicalAssignmentOperator, isSameReference, skipWrappers } from 'tslint-ng/ast';
import {
  fromCompound,
  hasCommentUpTo,
  isSimpleTarget,
  operatorTokenOf,
  toCompound,
} from './shared/compound-assignments.ts';

const HAS_SHORTHAND = /^(?:[-+*/%&|^]|\*\*|<<|>>>?)$/u;
const COMMUTATIVE = /^[*&|^]$/u;

/** Whether the operand is the target with each key written alike, so not `a['b']` for `a.b`. */
function repeats(target: TSESTree.Node, operand: TSESTree.Node): boolean {
  const [first, second] = [skipWrappers(target), skipWrappers(operand)];
  if (first.type !== 'MemberExpression' || second.type !== 'MemberExpression') return isSameReference(first, second);
  return (
    first.computed === second.computed &&
    repeats(first.property, second.property) &&
    repeats(first.object, second.object)
  );
}

export default defineRule({
  name: 'operator-assignment',
  summary: 'Finds `a = a + b` where `a += b` would do or, if asked, the reverse.',
  why: 'The short form names the target once, so a reader need not check that both sides are the same.',
  examples: {
    bad: ['total = total + price;', { code: 'total += price;', options: ['never'] }],
    good: ['total += price;', 'text = prefix + text;'],
  },
  fixable: true,
  options: [option.choice(['always', 'never']).default('always').describe('Whether to use the short form.')],
  messages: {
    shorten: 'This repeats its target. Write `{{operator}}=`.',
    expand: '`{{operator}}` is not used here. Write the assignment out.',
    rewrite: 'Rewrite the assignment.',
  },
  visit({ source, options: [mode], report }) {
    function checkLongForm(node: TSESTree.AssignmentExpression): void {
      const { left, right } = node;
      if (node.operator !== '=' || right.type !== 'BinaryExpression' || !HAS_SHORTHAND.test(right.operator)) return;
      const found = { node, messageId: 'shorten', data: { operator: right.operator } } as const;
      if (repeats(left, right.left)) {
        // In `a = a! + 1` the short form would lose the assertion.
        const isSafe = isSimpleTarget(left) && haveSameTokens(left, right.left, source);
        report({
          ...found,
          ...fixOrSuggest(isSafe, { messageId: 'rewrite', fix: () => toCompound(node, right, source) }),
        });
      } else if (COMMUTATIVE.test(right.operator) && repeats(left, right.right)) {
        report(found);
      }
    }

    function checkShortForm(node: TSESTree.AssignmentExpression): void {
      const { left, operator } = node;
      if (operator === '=' || isLogicalAssignmentOperator(operator)) return;
      const isSafe = isSimpleTarget(left) && !hasCommentUpTo(operatorTokenOf(node, source), node, source);
      const target = source.textOf(source.outerRange(left));
      report({
        node,
        messageId: 'expand',
        data: { operator },
        ...fixOrSuggest(isSafe, { messageId: 'rewrite', fix: () => fromCompound(node, target, source) }),
      });
    }

    return { AssignmentExpression: mode === 'always' ? checkLongForm : checkShortForm };
  },
});
