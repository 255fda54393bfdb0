import { defineRule, fixOrSuggest, option, TypeFlags, type Suggestion, type TSESTree } from 'tslint-ng';
import { skipWrappers } from 'tslint-ng/ast';
import { removePrefixOperator } from '../shared/edits/prefix-operators.ts';
import { isTypeEvidence } from '../shared/evidence/index.ts';

/** The part of the operand that gives it its value. */
function resultOf(operand: TSESTree.Expression): TSESTree.Expression {
  const node = skipWrappers(operand);
  return node.type === 'SequenceExpression' ? resultOf(node.expressions.at(-1)!) : node;
}

/** `void 0` spells `undefined`, and `void (a = b)` keeps an arrow function from returning `b`. */
function isIdiom(result: TSESTree.Expression): boolean {
  return result.type === 'AssignmentExpression' || (result.type === 'Literal' && result.value === 0);
}

export default defineRule({
  name: 'no-meaningless-void-operator',
  summary: 'Finds `void` where it discards neither the result of a call nor a promise.',
  why: '`void` tells the reader that a result is ignored on purpose. Where there is no result it misleads, and it would hide one that the function gains later.',
  examples: {
    bad: ['function reset() {}\nvoid reset();', 'const size = 1;\nvoid size;'],
    good: ['function reset() {}\nreset();', 'async function save() {}\nvoid save();'],
  },
  presets: { strict: true },
  needsTypes: true,
  fixable: true,
  options: [
    option.object({
      checkNever: option.boolean().default(false).describe('Also report `void` before a call that never returns.'),
    }),
  ],
  messages: {
    noResult: 'This call gives no value, so `void` has nothing to discard. Remove it.',
    noCall: '`void` is for discarding the result of a call, or a promise, and this is neither. Remove it.',
    removeVoid: 'Remove `void`.',
  },
  visit(context) {
    const { source, types, report } = context;
    const [{ checkNever }] = context.options;

    async function check(node: TSESTree.UnaryExpression): Promise<void> {
      const result = resultOf(node.argument);
      if (isIdiom(result)) return;
      const type = await types.of(node.argument);
      const isStatement = node.parent.type === 'ExpressionStatement';
      const removal: Suggestion<'removeVoid'> = {
        messageId: 'removeVoid',
        fix: () => removePrefixOperator(node, source),
      };
      if (result.type !== 'CallExpression') {
        if (await types.mayBeThenable(type)) return;
        report({ node, messageId: 'noCall', fix: isStatement ? removal.fix : undefined });
      } else if (await types.every(type, (member) => member.is(TypeFlags.VoidLike))) {
        const isSafe = isStatement || (type.is(TypeFlags.Undefined) && (await isTypeEvidence(node.argument, context)));
        report({ node, messageId: 'noResult', ...fixOrSuggest(isSafe, removal) });
      } else if (checkNever && type.is(TypeFlags.Never)) {
        report({ node, messageId: 'noResult', suggestions: [removal] });
      }
    }

    return { UnaryExpression: (node) => (node.operator === 'void' ? check(node) : undefined) };
  },
});
