import { defineRule, fixOrSuggest, option, type Scopes, type TSESTree } from 'tslint-ng';
import { thisParameterOf } from 'tslint-ng/ast';
import { implicitBindingsUsedBy } from '../../shared/syntax/implicit-bindings.ts';
import { repeatedParametersOf } from '../shared/parameters.ts';
import { asCallback, isOnlyCalled } from './callbacks.ts';
import { toArrow } from './to-arrow.ts';

function usesOwnNameOrArguments(node: TSESTree.FunctionExpression, scopes: Scopes): boolean {
  const scope = scopes.of(node);
  const implicit = scope.set.get('arguments');
  if (implicit?.defs.length === 0 && implicit.references.length > 0) return true;
  return node.id !== null && scope.upper!.variables[0]!.references.length > 0;
}

export default defineRule({
  name: 'prefer-arrow-callback',
  summary: 'Finds `function` expressions passed as callbacks that could be arrow functions.',
  why: 'An arrow function is shorter, and keeps the `this` around it without `.bind(this)`. It has no name and cannot be used with `new`, so the fix is automatic only for an unnamed function that is async or is passed to a well-known method such as `map`, `then` or `setTimeout`.',
  examples: {
    bad: ['sizes.map(function (size) {\n  return size * 2;\n});'],
    good: ['sizes.map((size) => size * 2);', 'button.on("click", function () {\n  this.blur();\n});'],
  },
  fixable: true,
  options: [
    option.object({
      allowNamedFunctions: option.boolean().default(false).describe('Allow functions that have a name.'),
      allowUnboundThis: option.boolean().default(true).describe('Allow functions that use a `this` of their own.'),
    }),
  ],
  messages: {
    useArrow: 'This callback is a `function` expression. Write an arrow function.',
    convert: 'Write an arrow function.',
  },
  visit: ({ source, scopes, options: [{ allowNamedFunctions, allowUnboundThis }], report }) => ({
    FunctionExpression(node) {
      if (node.generator || (allowNamedFunctions && node.id)) return;
      const callback = asCallback(node);
      if (!callback) return;
      const used = implicitBindingsUsedBy(node);
      const hasOwnThis = used.has('this') && !callback.binding;
      if ((hasOwnThis && allowUnboundThis) || used.has('super') || used.has('new.target')) return;
      if (usesOwnNameOrArguments(node, scopes)) return;
      const canConvert = !hasOwnThis && !thisParameterOf(node) && repeatedParametersOf(node, scopes).length === 0;
      const isSafe = !node.id && (node.async || isOnlyCalled(callback)) && !used.has('eval');
      report({
        node,
        messageId: 'useArrow',
        ...fixOrSuggest(isSafe, {
          messageId: 'convert',
          fix: (edit) => (canConvert ? toArrow(node, callback.binding, source, edit) : undefined),
        }),
      });
    },
  }),
});
