import { defineRule, TypeFlags, type Suggestion, type TSESTree } from 'tslint-ng';
import { isFunction } from 'tslint-ng/ast';
import { reportMissingStrictNullChecks, strictNullChecksMessage } from '../../shared/types/strict-null-checks.ts';
import { lastOperandOf } from '../shared/logical-operands.ts';
import { arrayPredicateOf, constrainedReturnTypesOf, guardedArgumentOf } from '../shared/predicates.ts';
import { kindOf, kindOfAll } from './kinds.ts';
import { problemWith, strictBooleanOptions } from './options.ts';
import { declareBoolean, explicitTests } from './suggestions.ts';

export default defineRule({
  name: 'strict-boolean-expressions',
  summary: 'Finds conditions that are not booleans, and so mix up missing values with empty ones.',
  why: "`if (discount)` is false for `undefined`, and also for `0` and `NaN`; `if (name)` is also false for `''`. An explicit comparison says which of those is meant. The rule checks tests, the operands of `!`, `&&` and `||`, the arguments of assertion functions, and the results of callbacks to `filter`, `find` and their kin.",
  examples: {
    bad: ['declare const discount: number | undefined;\nif (discount) {}'],
    good: [
      'declare const discount: number | undefined;\nif (discount !== undefined) {}',
      'declare const coupon: { code: string } | null;\nif (coupon) {}',
    ],
  },
  presets: { all: true },
  needsTypes: true,
  options: [strictBooleanOptions],
  messages: {
    any: '{{subject}} can be of any type, so it is unclear what is tested. Compare it, or convert it with `Boolean()`.',
    enum: "{{subject}} is an enum, whose member `0` or `''` counts as false. Compare it with a member.",
    mixed: '{{subject}} has several types, each with its own falsy values. Compare it with what you mean.',
    nullish: '{{subject}} is always nullish, and so always false. Use a boolean.',
    number: '{{subject}} is a number, so zero and `NaN` count as false. Compare it with what you mean.',
    object: '{{subject}} is an object, and so always true. Use a boolean.',
    string: "{{subject}} is a string, so `''` counts as false. Compare it with what you mean.",
    nullableBoolean: '{{subject}} treats a missing boolean as `false`. Say what a nullish value means.',
    nullableEnum: "{{subject}} treats a missing enum like a member `0` or `''`. Test for each apart.",
    nullableNumber: '{{subject}} treats a missing number like zero and `NaN`. Test for each apart.',
    nullableObject: '{{subject}} is an object that may be missing. Compare it with `null` or `undefined`.',
    nullableString: "{{subject}} treats a missing string like `''`. Test for each apart.",
    asyncPredicate: 'An `async` callback returns a promise, which is always true. Await the results first.',
    writeOut: 'Write `{{form}}`.',
    declareBoolean: 'Declare that the callback returns `boolean`.',
    ...strictNullChecksMessage,
  },
  visit(context) {
    const { source, types, report } = context;
    const [options] = context.options;

    /** The other operands of `&&` and `||` are checked wherever the operator stands. */
    async function checkCondition(condition: TSESTree.Expression): Promise<void> {
      const node = lastOperandOf(condition);
      const problem = problemWith(await kindOf(await types.constrainedOf(node), types), options);
      if (!problem) return;
      const suggestions = await explicitTests(node, problem, source, types);
      report({ node, messageId: problem, data: { subject: 'This condition' }, suggestions });
    }

    async function checkArrayPredicate(call: TSESTree.CallExpression): Promise<void> {
      const node = await arrayPredicateOf(call, types);
      if (!node) return;
      if (isFunction(node) && node.async) return report({ node, messageId: 'asyncPredicate' });
      const type = await types.constrainedOf(node);
      const results = type.is(TypeFlags.Any) ? [type] : await constrainedReturnTypesOf(type, types);
      const problem = problemWith(await kindOfAll(results, types), options);
      if (!problem) return;
      const suggestions: Suggestion<'declareBoolean' | 'writeOut'>[] = [];
      if (isFunction(node)) {
        const { body, returnType } = node;
        if (body.type !== 'BlockStatement') suggestions.push(...(await explicitTests(body, problem, source, types)));
        if (!returnType && source.isTypeScript) suggestions.push(declareBoolean(node, source));
      }
      report({ node, messageId: problem, data: { subject: "This callback's result" }, suggestions });
    }

    async function checkAssertion(call: TSESTree.CallExpression): Promise<void> {
      const guarded = await guardedArgumentOf(call, types);
      if (guarded && !guarded.predicate.type) await checkCondition(guarded.argument);
    }

    return {
      Program: () => reportMissingStrictNullChecks(context),
      'ConditionalExpression, DoWhileStatement, ForStatement, IfStatement, WhileStatement': ({
        test,
      }: Pick<TSESTree.ForStatement, 'test'>) => (test ? checkCondition(test) : undefined),
      UnaryExpression: ({ operator, argument }) => (operator === '!' ? checkCondition(argument) : undefined),
      LogicalExpression: ({ operator, left }) => (operator === '??' ? undefined : checkCondition(left)),
      async CallExpression(node) {
        await Promise.all([checkArrayPredicate(node), checkAssertion(node)]);
      },
    };
  },
});
