import { defineRule, option, TypeFlags, type TSESTree, type Type } from 'tslint-ng';
import { isComparisonOperator, isFunction, isLogicalAssignmentOperator, type FunctionNode } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import { isAccessOrCall, receiverOf, type AccessOrCall } from '../../shared/syntax/access-chains.ts';
import {
  reportMissingStrictNullChecks,
  strictNullChecksMessage,
  strictNullChecksOption,
} from '../../shared/types/strict-null-checks.ts';
import { isNegation, isPartOfTest, type LoopWithTest } from '../shared/boolean-context.ts';
import { lastOperandOf, leftOperandOf } from '../shared/logical-operands.ts';
import { arrayPredicateOf, constrainedReturnTypesOf, guardedArgumentOf } from '../shared/predicates.ts';
import {
  followsUncheckedItem,
  isNullableWhenRead,
  isUncheckedItem,
  mayBeAbsent,
  mayGiveNullish,
} from './missing-values.ts';
import { alreadyHasType, hasOneValue, lacksNullish, NULLISH, OPEN, truthinessOf, truthinessOfAll } from './outcomes.ts';
import { typeWithoutStaleNarrowing } from '../../shared/types/stale-narrowing.ts';

const LOOP_LITERALS = new Set<unknown>([true, false, 1, 0]);
const OPPOSITES = { truthy: 'falsy', falsy: 'truthy', never: 'never' } as const;

/** The expression that is all of a function's body. */
function soleResultOf({ body }: FunctionNode): TSESTree.Expression | undefined {
  if (body.type !== 'BlockStatement') return body;
  const [first, second] = body.body;
  return !second && first?.type === 'ReturnStatement' ? (first.argument ?? undefined) : undefined;
}

export default defineRule({
  name: 'no-unnecessary-condition',
  summary: 'Finds conditions, comparisons, `??` and `?.` whose outcome the types already settle.',
  why: 'A check that can go only one way is either dead code or a sign that a type is wrong, and it misleads the reader about which values occur. Remove the check or correct the type. Array items are exempt unless `noUncheckedIndexedAccess` is on, since their types leave out `undefined`.',
  examples: {
    bad: [
      'function count(items: string[]) {\n  return items ? items.length : 0;\n}',
      'function title(page: { name: string }) {\n  return page?.name;\n}',
    ],
    good: ['function count(items?: string[]) {\n  return items ? items.length : 0;\n}'],
  },
  presets: { strict: true },
  needsTypes: true,
  options: [
    option.object({
      allowConstantLoopConditions: option
        .choice(['always', 'never', 'only-allowed-literals', true, false])
        .default('never')
        .describe(
          "`'always'` or `true` allows a loop test of type `true`. `'only-allowed-literals'` allows `true`, `false`, `1` and `0`.",
        ),
      checkTypePredicates: option
        .boolean()
        .default(false)
        .describe('Also check the arguments of type guards and assertion functions.'),
      ...strictNullChecksOption,
    }),
  ],
  messages: {
    truthy: 'By its type, this is always truthy. Remove the check, or correct the type.',
    falsy: 'By its type, this is always falsy. Remove the check, or correct the type.',
    never: 'This value has the type `never`, so the check cannot be reached. Remove it, or correct the type.',
    constantCallback: 'By its type, this callback always gives a {{outcome}} value. Return a real condition.',
    neverNullish: 'By its type, this is never `null` or `undefined`. Remove the default, or correct the type.',
    alwaysNullish: 'By its type, this is always `null` or `undefined`. Use the default alone, or correct the type.',
    literals: 'This always compares `{{left}}` with `{{right}}`. Remove the comparison, or correct the types.',
    noOverlap: 'The types of the two sides share no value. Remove the comparison, or correct the types.',
    optionalChain: 'By its type, the value before this `?.` is never nullish. Remove the `?.`, or correct the type.',
    removeOptional: 'Remove the `?.`.',
    guard: 'This argument already has the type that the function checks for. Remove the call.',
    ...strictNullChecksMessage,
  },
  visit(context) {
    const { source, types, compilerOptions, report } = context;
    const [{ allowConstantLoopConditions: allowedInLoops, checkTypePredicates }] = context.options;

    async function typeOf(node: TSESTree.Node): Promise<Type> {
      return types.constrained(await typeWithoutStaleNarrowing(node, context));
    }

    /** Leaves `&&` and `||` alone: their last operand is a condition only in some places. */
    async function checkValue(node: TSESTree.Expression): Promise<void> {
      let value = node;
      let isNegated = false;
      for (; isNegation(value); value = value.argument) isNegated = !isNegated;
      if (lastOperandOf(value) !== value) return value === node ? undefined : checkCondition(value);
      const outcome = await truthinessOf(await typeOf(value), types);
      if (outcome === 'either' || (await isUncheckedItem(value, context))) return;
      report({ node, messageId: isNegated ? OPPOSITES[outcome] : outcome });
    }

    function checkCondition(node: TSESTree.Expression): Promise<void> {
      return checkValue(lastOperandOf(node));
    }

    async function checkLoop({ test }: LoopWithTest): Promise<void> {
      if (!test) return;
      if (allowedInLoops === 'only-allowed-literals' && test.type === 'Literal' && LOOP_LITERALS.has(test.value))
        return;
      const allowsTrue = allowedInLoops === 'always' || allowedInLoops === true;
      if (!allowsTrue || (await types.constrainedOf(test)).value !== true) await checkCondition(test);
    }

    async function checkDefaulted(node: TSESTree.Expression): Promise<void> {
      const type = await typeOf(node);
      if (type.is(TypeFlags.Never)) return report({ node, messageId: 'never' });
      if (await types.every(type, (member) => member.is(TypeFlags.Nullable))) {
        return report({ node, messageId: 'alwaysNullish' });
      }
      if (await types.includes(type, OPEN | NULLISH)) return;
      const excuses = [isUncheckedItem, followsUncheckedItem, mayBeAbsent];
      if (!(await someOf(excuses, (excuse) => excuse(node, context)))) report({ node, messageId: 'neverNullish' });
    }

    async function checkLogicalAssignment({ operator, left }: TSESTree.AssignmentExpression): Promise<void> {
      if (!(await isNullableWhenRead(left, context)))
        await (operator === '??=' ? checkDefaulted(left) : checkValue(left));
    }

    async function checkComparison(node: TSESTree.Node, sides: TSESTree.Node[], operator: string): Promise<void> {
      const [left, right] = await Promise.all([typeOf(sides[0]!), typeOf(sides[1]!)]);
      if (hasOneValue(left) && hasOneValue(right)) {
        const texts = await Promise.all([types.textOf(left), types.textOf(right)]);
        report({ node, messageId: 'literals', data: { left: texts[0], right: texts[1] } });
      } else if (compilerOptions.strictNullChecks) {
        const [other, nullish] = right.is(TypeFlags.Nullable) ? [left, right] : [right, left];
        if (await lacksNullish(other, nullish, operator, types)) report({ node, messageId: 'noOverlap' });
      }
    }

    async function checkOptionalAccess(access: AccessOrCall): Promise<void> {
      const receiver = receiverOf(access);
      const type = await typeOf(receiver);
      if (await types.includes(type, OPEN)) return;
      const isNullable = await types.includes(type, NULLISH);
      if (isNullable && (!isAccessOrCall(receiver) || (await mayGiveNullish(receiver, context)))) return;
      if (await followsUncheckedItem(access, context)) return;
      const operator = source.tokenAfter(receiver, '?.');
      const plain = access.type === 'MemberExpression' && !access.computed ? '.' : '';
      report({
        node: operator,
        messageId: 'optionalChain',
        suggestions: [{ messageId: 'removeOptional', fix: (edit) => edit.replace(operator, plain) }],
      });
    }

    async function checkArrayPredicate(call: TSESTree.CallExpression): Promise<void> {
      const callback = await arrayPredicateOf(call, types);
      if (!callback) return;
      const result = isFunction(callback) && soleResultOf(callback);
      if (result) return checkValue(result);
      const outcome = await truthinessOfAll(
        await constrainedReturnTypesOf(await types.constrainedOf(callback), types),
        types,
      );
      if (outcome === 'either') return;
      report({ node: callback, messageId: outcome === 'never' ? outcome : 'constantCallback', data: { outcome } });
    }

    async function checkGuardCall(call: TSESTree.CallExpression): Promise<void> {
      const guarded = await guardedArgumentOf(call, types);
      if (!guarded) return;
      const { argument, predicate } = guarded;
      if (!predicate.type) return checkValue(argument);
      const isIdle = await alreadyHasType(await typeOf(argument), predicate.type, types);
      if (isIdle) report({ node: argument, messageId: 'guard' });
    }

    return {
      Program: () => reportMissingStrictNullChecks(context),
      IfStatement: ({ test }) => checkCondition(test),
      ConditionalExpression: ({ test }) => checkCondition(test),
      'DoWhileStatement, ForStatement, WhileStatement': checkLoop,
      LogicalExpression(node) {
        if (node.operator === '??') return checkDefaulted(leftOperandOf(node));
        // In `found && item || other`, the item is a result and not a condition.
        return node.operator === '&&' || isPartOfTest(node) ? checkCondition(node.left) : checkValue(node.left);
      },
      AssignmentExpression: (node) =>
        isLogicalAssignmentOperator(node.operator) ? checkLogicalAssignment(node) : undefined,
      BinaryExpression: (node) =>
        isComparisonOperator(node.operator) ? checkComparison(node, [node.left, node.right], node.operator) : undefined,
      SwitchCase: ({ test, parent }) => (test ? checkComparison(test, [parent.discriminant, test], '===') : undefined),
      MemberExpression: (node) => (node.optional ? checkOptionalAccess(node) : undefined),
      async CallExpression(node) {
        await Promise.all([
          node.optional && checkOptionalAccess(node),
          checkArrayPredicate(node),
          checkTypePredicates && checkGuardCall(node),
        ]);
      },
    };
  },
});
