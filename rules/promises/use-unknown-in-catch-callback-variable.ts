import { defineRule, TypeFlags, type Source, type Suggestion, type TSESTree } from 'tslint-ng';
import { alternativesOf, isFunction, leavesOf, type FunctionNode } from 'tslint-ng/ast';
import { rejectionHandlingOf } from '../shared/syntax/rejection-handlers.ts';
import { runtimeParametersOf } from './shared/callbacks.ts';

function suggestUnknown(parameter: TSESTree.Parameter, source: Source): Suggestion<'annotate'>[] {
  const binding = parameter.type === 'AssignmentPattern' ? parameter.left : parameter;
  if (binding.type !== 'Identifier' && binding.type !== 'RestElement') return [];
  const type = binding.type === 'RestElement' ? '[unknown]' : 'unknown';
  const suggestion: Suggestion<'annotate'> = {
    messageId: 'annotate',
    data: { type },
    fix(edit) {
      if (binding.typeAnnotation) return edit.replace(binding.typeAnnotation, `: ${type}`);
      const isBare = source.tokenAfter(binding)?.value === '=>';
      return isBare ? edit.wrap(binding, '(', `: ${type})`) : edit.insertAfter(binding, `: ${type}`);
    },
  };
  return [suggestion];
}

export default defineRule({
  name: 'use-unknown-in-catch-callback-variable',
  summary: 'Finds rejection handlers whose parameter is not `unknown`.',
  why: 'A promise can be rejected with any value, yet the parameter of a `.catch` callback is `any` unless annotated, and any annotation is believed. `unknown` makes the handler check what it got.',
  examples: {
    bad: ['Promise.resolve().catch((error) => log(error.message));'],
    good: ['Promise.resolve().catch((error: unknown) => log(String(error)));'],
  },
  presets: { strict: true },
  needsTypes: true,
  typescriptOnly: true,
  messages: {
    notUnknown: 'A promise can be rejected with any value. Take it as `unknown`, and check it before using it.',
    annotate: 'Give the parameter the type `{{type}}`.',
  },
  visit({ source, scopes, types, report }) {
    async function checkHandler(handler: FunctionNode, promise: TSESTree.Node): Promise<void> {
      const [parameter] = runtimeParametersOf(handler);
      if (!parameter || !(await types.mayBeThenable(await types.of(promise)))) return;
      if ((await types.argumentTypeOf(await types.signatureOf(handler), 0)).is(TypeFlags.Unknown)) return;
      report({ node: parameter, messageId: 'notUnknown', suggestions: suggestUnknown(parameter, source) });
    }

    async function checkHandlers(handler: TSESTree.Node, promise: TSESTree.Node): Promise<void> {
      const functions = leavesOf(handler, alternativesOf).filter(isFunction);
      await Promise.all(functions.map((fn) => checkHandler(fn, promise)));
    }

    return {
      CallExpression(node) {
        const handling = rejectionHandlingOf(node, scopes);
        return handling && checkHandlers(handling.handler, handling.promise);
      },
    };
  },
});
