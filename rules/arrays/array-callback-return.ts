import { defineRule, option, type Edit, type Editor, type Source, type Suggestion, type TSESTree } from 'tslint-ng';
import {
  alternativesOf,
  functionHeadRange,
  getPropertyName,
  isFunction,
  isMemberAccess,
  isUnary,
  leavesOf,
  returnStatementsOf,
  skipChain,
  type FunctionNode,
} from 'tslint-ng/ast';
import { ARRAY_CALLBACK_METHODS } from '../shared/syntax/array-callbacks.ts';
import { prependVoid } from '../shared/edits/prefix-operators.ts';

function callbackArgument(call: TSESTree.CallExpression, method: string): TSESTree.Node | undefined {
  if (ARRAY_CALLBACK_METHODS.has(method)) return call.arguments[0];
  const owner = method === 'from' ? /Array$/u : method === 'fromAsync' ? 'Array' : undefined;
  return owner && isMemberAccess(call.callee, owner, null) ? call.arguments[1] : undefined;
}

/** The functions written in place that the expression may give, also as the result of one that is called on the spot. */
function functionsIn(expression: TSESTree.Node | undefined): FunctionNode[] {
  const partsOf = (node: TSESTree.Node): readonly TSESTree.Node[] | undefined => {
    if (node.type === 'ChainExpression') return [node.expression];
    if (node.type === 'CallExpression' && isFunction(node.callee)) {
      return returnStatementsOf(node.callee).flatMap(({ argument }) => argument ?? []);
    }
    return node.type === 'SequenceExpression' ? undefined : alternativesOf(node);
  };
  return expression ? leavesOf(expression, partsOf).filter(isFunction) : [];
}

function wrapInBraces(value: TSESTree.Node, source: Source, edit: Editor): Edit[] | undefined {
  const range = source.outerRange(value);
  const wouldBeDeclaration = /^(?:class|(?:async\s+)?function)\b/u.test(source.textOf(range));
  return wouldBeDeclaration ? undefined : edit.wrap(range, '{ ', ' }');
}

export default defineRule({
  name: 'array-callback-return',
  summary: 'Finds callbacks of array methods that do not return a value.',
  why: '`map`, `filter`, `reduce`, `sort` and their like work with what the callback returns. If the result is not needed, use `forEach` or a loop. Methods are known by their names alone.',
  examples: {
    bad: ['const names = users.map((user) => {\n  user.name;\n});'],
    good: ['const names = users.map((user) => user.name);'],
  },
  options: [
    option.object({
      allowImplicit: option.boolean().default(false).describe('Allow a bare `return`.'),
      checkForEach: option.boolean().default(false).describe('Report callbacks of `forEach` that return a value.'),
      allowVoid: option.boolean().default(false).describe('With `checkForEach`, allow returning a `void` expression.'),
    }),
  ],
  messages: {
    missingReturn:
      '`{{method}}` uses what its callback returns, but this one can end without a `return`. Return a value on every path.',
    missingValue: '`{{method}}` uses what its callback returns. Return a value here.',
    unusedValue: '`forEach` ignores what its callback returns. Return nothing, or use another method.',
    wrapInBraces: 'Put the body in braces.',
    prependVoid: 'Discard the value with `void`.',
  },
  visit({ source, flow, options: [{ allowImplicit, checkForEach, allowVoid }], report }) {
    function expectValue(callback: FunctionNode, method: string): void {
      if (callback.body.type !== 'BlockStatement') return;
      if (flow.canComplete(callback.body))
        report({ range: functionHeadRange(callback, source), messageId: 'missingReturn', data: { method } });
      if (allowImplicit) return;
      for (const node of returnStatementsOf(callback)) {
        if (!node.argument) report({ node, messageId: 'missingValue', data: { method } });
      }
    }

    function expectNoValue(callback: FunctionNode): void {
      const { body } = callback;
      const values =
        body.type === 'BlockStatement' ? returnStatementsOf(callback).map(({ argument }) => argument) : [body];
      for (const value of values) {
        if (!value || (allowVoid && isUnary(value, 'void'))) continue;
        const suggestions: Suggestion<'wrapInBraces' | 'prependVoid'>[] = [];
        if (value === body)
          suggestions.push({ messageId: 'wrapInBraces', fix: (edit) => wrapInBraces(value, source, edit) });
        if (allowVoid) suggestions.push({ messageId: 'prependVoid', fix: () => prependVoid(value, source) });
        report({
          range: value === body ? functionHeadRange(callback, source) : value.parent.range,
          messageId: 'unusedValue',
          suggestions,
        });
      }
    }

    return {
      CallExpression(node) {
        const callee = skipChain(node.callee);
        const method = callee.type === 'MemberExpression' && getPropertyName(callee);
        if (!method) return;
        for (const callback of functionsIn(callbackArgument(node, method))) {
          // These always return an iterator or a promise.
          if (callback.generator || (callback.async && method !== 'fromAsync')) continue;
          if (method !== 'forEach') expectValue(callback, method);
          else if (checkForEach) expectNoValue(callback);
        }
      },
    };
  },
});
