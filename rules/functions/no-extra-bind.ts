import { defineRule, fixOrSuggest, type Range } from 'tslint-ng';
import { canDropEvaluation, isFunction, outermostWrapper } from 'tslint-ng/ast';
import { callOfMethod, onlyArgumentOf } from '../shared/syntax/method-calls.ts';
import { usesThis } from './shared/this-uses.ts';

export default defineRule({
  name: 'no-extra-bind',
  summary: 'Finds `.bind(object)` on a function that makes no use of it.',
  why: 'Binding sets `this`. It does nothing for a function that has no `this` in it, or for an arrow function, which takes `this` from the code around it.',
  examples: {
    bad: ['const read = function () {\n  return cache.size;\n}.bind(cache);'],
    good: ['const read = function () {\n  return this.size;\n}.bind(cache);'],
  },
  fixable: true,
  messages: {
    needless: 'This function never uses the `this` that it is bound to. Remove the `bind`.',
    remove: 'Remove the `bind`.',
  },
  visit: ({ source, scopes, report }) => ({
    CallExpression(node) {
      const binding = callOfMethod(node, ['bind']);
      const argument = onlyArgumentOf(node);
      if (!binding || !argument) return;
      const { member, receiver: fn } = binding;
      if (!isFunction(fn) || (fn.type === 'FunctionExpression' && usesThis(fn))) return;
      // Parentheses may close between the two, as in `(fn.bind)(object)`.
      const access: Range = [source.tokenAfter(source.outerRange(fn))!.range[0], member.range[1]];
      const call: Range = [source.tokenAfter(source.outerRange(outermostWrapper(member)))!.range[0], node.range[1]];
      // By its own name, a function refers to itself and not to its bound copy.
      const usesOwnName = fn.id !== null && scopes.declaredBy(fn)[0]!.references.length > 0;
      const isSafe =
        !usesOwnName &&
        canDropEvaluation(argument) &&
        source.commentsIn([access[0], call[1]]).length === 0 &&
        !/\beval\s*\(/u.test(source.textOf(fn));
      report({
        node: member.property,
        messageId: 'needless',
        ...fixOrSuggest(isSafe, { messageId: 'remove', fix: (edit) => [edit.remove(access), edit.remove(call)] }),
      });
    },
  }),
});
