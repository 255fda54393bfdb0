import { defineRule, type TSESTree } from 'tslint-ng';
import { isFunction, leavesOf } from 'tslint-ng/ast';
import { attributeExpressionOf, attributeNameOf } from '../shared/jsx/attributes.ts';
import { jsx } from '../shared/jsx/examples.ts';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { declaredVariableOf } from '../shared/variables/initial-values.ts';
import { isChildrenCall, isReactCall } from './shared/api.ts';
import { findProp, propsOf } from './shared/elements.ts';

const REDUCERS = ['reduce', 'reduceRight'];
const ITERATORS = ['every', 'filter', 'find', 'findIndex', 'flatMap', 'forEach', 'map', 'some', ...REDUCERS];

/** The `value` of `String(value)`. */
function stringified(node: TSESTree.Node): TSESTree.Node | undefined {
  const isString = node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'String';
  return isString ? node.arguments[0] : undefined;
}

/** The values that a key is put together from. */
function partsOf(node: TSESTree.Node): TSESTree.Node[] | undefined {
  if (node.type === 'TemplateLiteral') return node.expressions;
  if (node.type === 'BinaryExpression') return [node.left, node.right];
  const converted = stringified(node) ?? callOfMethod(node, ['toString'])?.receiver;
  return converted && [converted];
}

export default defineRule({
  name: 'react/no-array-index-key',
  summary: "Finds keys that are made from an item's index.",
  why: 'An index identifies a position and not an item. When items are added, removed or sorted, state and focus end up on the wrong one.',
  examples: {
    bad: [jsx('users.map((user, index) => <User key={index} user={user} />);')],
    good: [jsx('users.map((user) => <User key={user.id} user={user} />);')],
  },
  messages: {
    index: "This key is made from the item's index, which changes when the list does. Use an id of the item.",
  },
  visit(context) {
    function isIndex(node: TSESTree.Node): boolean {
      const definition = node.type === 'Identifier' ? declaredVariableOf(node, context.scopes)?.defs[0] : undefined;
      if (definition?.type !== 'Parameter' || !isFunction(definition.node)) return false;
      const callback = definition.node;
      const method = callOfMethod(callback.parent, ITERATORS);
      if (!method) return false;
      const { call, name } = method;
      if (call.arguments[isChildrenCall(call, name, context) ? 1 : 0] !== callback) return false;
      return callback.params[REDUCERS.includes(name) ? 2 : 1] === definition.name;
    }

    function check(key: TSESTree.Node | undefined): void {
      if (key && leavesOf(key, partsOf).some(isIndex))
        context.report({ node: stringified(key) ?? key, messageId: 'index' });
    }

    return {
      JSXAttribute(node) {
        if (attributeNameOf(node) === 'key') check(attributeExpressionOf(node));
      },
      CallExpression(node) {
        const key = findProp(propsOf(node.arguments.slice(1, 2)), 'key');
        if (key && isReactCall(node, ['cloneElement', 'createElement'], context)) check(key.value);
      },
    };
  },
});
