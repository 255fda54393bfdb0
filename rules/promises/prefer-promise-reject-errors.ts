import { defineRule, option, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, isIdentifier, isNodeOfTypes, isUndefined, type FunctionNode } from 'tslint-ng/ast';
import { someOf } from '../shared/concurrency.ts';
import { judgesBySyntax, syntaxModeOption } from '../shared/options/syntax-mode.ts';
import { thrownValueOptions, isAllowedAsError } from '../shared/types/thrown-values.ts';
import { objectOriginsOf } from '../shared/syntax/value-flow.ts';
import { runtimeParametersOf } from './shared/callbacks.ts';
import { calleeThatMayBe, isPromiseStatic } from './shared/static-calls.ts';

const REJECT = ['reject'];

/** Their syntax does not tell what they give. */
const isOpaque = isNodeOfTypes([
  'AwaitExpression',
  'CallExpression',
  'ChainExpression',
  'Identifier',
  'MemberExpression',
  'NewExpression',
  'TaggedTemplateExpression',
  'YieldExpression',
]);

/** Whether the type is an `Error` once each `Readonly<…>` is taken off. */
async function isReadonlyError(type: Type, types: Types): Promise<boolean> {
  const isError = async (part: Type): Promise<boolean> =>
    (await types.isBuiltin(part, 'Error')) || isReadonlyError(part, types);
  if (type.is(TypeFlags.Union)) return types.every(type, isError);
  if (type.is(TypeFlags.Intersection)) return someOf(await types.intersectionMembers(type), isError);
  const alias = await types.aliasOf(type);
  if (alias?.name !== 'Readonly' || !(await types.isFromDefaultLibrary(alias))) return false;
  return someOf(await types.aliasArgumentsOf(type), isError);
}

/** Whether the expression is of a kind whose value may be an `Error`. */
function mayBeError(node: TSESTree.Node): boolean {
  return objectOriginsOf(node).some(isOpaque);
}

export default defineRule({
  name: 'prefer-promise-reject-errors',
  summary: 'Finds promises that are rejected with something other than an `Error`.',
  why: 'Only an `Error` carries a stack trace, and most handlers expect its `message`. Reject with an `Error`, and put other details in its `cause`.',
  examples: {
    bad: ["Promise.reject('timed out');", 'new Promise((resolve, reject) => reject(404));'],
    good: ["Promise.reject(new Error('timed out'));"],
  },
  presets: { recommended: true },
  needsTypes: true,
  options: [
    option.object({
      ...thrownValueOptions(false),
      ...syntaxModeOption,
      allowEmptyReject: option.boolean().default(false).describe('Allow a rejection with no reason.'),
    }),
  ],
  messages: {
    notAnError: 'This rejection has no `Error` as its reason, so it may carry no stack trace. Reject with an `Error`.',
  },
  visit(context) {
    const { source, scopes, types, report } = context;
    const [options] = context.options;

    async function isGoodReason(reason: TSESTree.Node): Promise<boolean> {
      if (judgesBySyntax(options, source)) return mayBeError(reason) && !isUndefined(reason);
      const type = await types.of(reason);
      return (await isAllowedAsError(type, options, types)) || isReadonlyError(type, types);
    }

    async function checkRejection(call: TSESTree.CallExpression): Promise<void> {
      const [reason] = call.arguments;
      if (reason ? await isGoodReason(reason) : options.allowEmptyReject) return;
      report({ node: call, messageId: 'notAnError' });
    }

    async function checkStaticCall(call: TSESTree.CallExpression, callee: TSESTree.MemberExpression): Promise<void> {
      if (await isPromiseStatic(callee, REJECT, context)) await checkRejection(call);
    }

    async function checkExecutor(constructor: TSESTree.Node, executor: FunctionNode): Promise<void> {
      const [, parameter] = runtimeParametersOf(executor);
      if (!isIdentifier(parameter)) return;
      const type = await types.of(constructor);
      if (!(await types.some(type, (member) => types.isBuiltin(member, 'PromiseConstructor')))) return;
      const reject = scopes.declaredBy(executor).find(({ identifiers }) => identifiers.includes(parameter));
      const calls = (reject?.references ?? []).flatMap(({ identifier, identifier: { parent } }) =>
        parent.type === 'CallExpression' && parent.callee === identifier ? [parent] : [],
      );
      await Promise.all(calls.map(checkRejection));
    }

    return {
      CallExpression(node) {
        const callee = calleeThatMayBe(node, REJECT);
        return callee && checkStaticCall(node, callee);
      },
      NewExpression: ({ callee, arguments: [first] }) => (isFunction(first) ? checkExecutor(callee, first) : undefined),
    };
  },
});
