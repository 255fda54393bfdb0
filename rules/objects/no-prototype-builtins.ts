import { defineRule, type Fix, type TSESTree } from 'tslint-ng';
import { isIdentifier, operandText, Precedence, replaceApart, skipChain, stringValueOf } from 'tslint-ng/ast';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';
import { isAccessOrCall, receiverOf } from '../shared/syntax/access-chains.ts';

const METHODS = new Set<string | undefined>(['hasOwnProperty', 'isPrototypeOf', 'propertyIsEnumerable']);

/** Whether a `?.` in the chain can skip the call. */
function mayBeSkipped(node: TSESTree.Node): boolean {
  for (let step = node; ;) {
    if (step.type === 'TSNonNullExpression') step = step.expression;
    else if (!isAccessOrCall(step)) return false;
    else if (step.optional) return true;
    else step = receiverOf(step);
  }
}

export default defineRule({
  name: 'no-prototype-builtins',
  summary: 'Finds `hasOwnProperty`, `isPrototypeOf` and `propertyIsEnumerable` called directly on an object.',
  why: 'An object from `Object.create(null)` lacks these methods, and parsed JSON can overwrite them, so the call can throw on data that you do not control. Call them through `Object.prototype`, or use `Object.hasOwn`.',
  examples: {
    bad: ["const isSet = query.hasOwnProperty('page');"],
    good: ["const isSet = Object.hasOwn(query, 'page');", "Object.prototype.propertyIsEnumerable.call(query, 'page');"],
  },
  presets: { 'js-recommended': true },
  messages: {
    direct: 'The object may lack `{{name}}`, or have a key of that name. Call it through `Object.prototype`.',
    usePrototype: 'Use `Object.prototype.{{name}}.call`.',
  },
  visit: ({ source, scopes, report }) => ({
    CallExpression(call) {
      const callee = skipChain(call.callee);
      if (callee.type !== 'MemberExpression') return;
      const { object, property, computed } = callee;
      const name = !computed && isIdentifier(property) ? property.name : stringValueOf(property);
      if (!METHODS.has(name)) return;
      const canRewrite =
        callee === call.callee &&
        object.type !== 'Super' &&
        !mayBeSkipped(call) &&
        !isShadowedAt(call, 'Object', scopes);
      const fix: Fix = (edit) => {
        const receiver = operandText(object, Precedence.Assignment, source) + (call.arguments.length > 0 ? ', ' : '');
        return [
          replaceApart(callee, `Object.prototype.${name}.call`, source),
          edit.insertAfter(source.tokenAfter(call.typeArguments ?? callee, '('), receiver),
        ];
      };
      const data = { name };
      report({
        node: property,
        messageId: 'direct',
        data,
        suggestions: canRewrite ? [{ messageId: 'usePrototype', data, fix }] : [],
      });
    },
  }),
});
