import { defineRule, fixOrSuggest, type TSESTree } from 'tslint-ng';
import { isMemberAccess, replaceApart, skipChain } from 'tslint-ng/ast';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';

const LIBRARY_WITH_HAS_OWN = /^es(?:next|202[2-9]|20[3-9]\d)(?:\.full|\.object)?$/u;

/** `Object`, `Object.prototype` or `{}`. */
function isPlainObject(node: TSESTree.Node): boolean {
  if (node.type === 'ObjectExpression') return node.properties.length === 0;
  return node.type === 'Identifier' ? node.name === 'Object' : isMemberAccess(node, 'Object', 'prototype');
}

export default defineRule({
  name: 'prefer-object-has-own',
  summary: 'Finds `hasOwnProperty.call` where `Object.hasOwn` would do.',
  why: '`Object.hasOwn`, from ES2022, asks the same question in a third of the words. It is a fix if the `lib` of the tsconfig has it, and otherwise a suggestion.',
  examples: {
    bad: ['Object.prototype.hasOwnProperty.call(totals, key);'],
    good: ['Object.hasOwn(totals, key);'],
  },
  fixable: true,
  messages: { borrowed: 'This borrows `hasOwnProperty`. Call `Object.hasOwn`.', useHasOwn: 'Call `Object.hasOwn`.' },
  visit: ({ source, scopes, compilerOptions, report }) => ({
    CallExpression(node) {
      const call = callOfMethod(node, ['call']);
      const method = call && skipChain(call.receiver);
      if (method?.type !== 'MemberExpression' || !isMemberAccess(method, null, 'hasOwnProperty')) return;
      if (!isPlainObject(method.object) || isShadowedAt(node, 'Object', scopes)) return;
      const isAvailable = compilerOptions.lib.some((name) => LIBRARY_WITH_HAS_OWN.test(name));
      report({
        node,
        messageId: 'borrowed',
        ...fixOrSuggest(isAvailable, {
          messageId: 'useHasOwn',
          fix: () => replaceApart(node.callee, 'Object.hasOwn', source),
        }),
      });
    },
  }),
});
