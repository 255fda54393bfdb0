import { defineRule } from 'tslint-ng';
import { isMemberAccess, skipWrappers, type CallOrNew } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../shared/variables/built-in-names.ts';

const INDIRECT_CALLS = ['apply', 'bind', 'call'];

export default defineRule({
  name: 'no-new-func',
  summary: 'Finds functions that are made from text with the `Function` constructor.',
  why: 'It runs text as code, as `eval` does: no tool can check that code, and input that reaches it can do anything. Write a function.',
  examples: {
    bad: ["const add = new Function('a', 'b', 'return a + b');", "Function.call(null, 'return this');"],
    good: ['const add = (a, b) => a + b;'],
  },
  messages: { functionConstructor: 'The `Function` constructor runs text as code, as `eval` does. Write a function.' },
  visit: ({ scopes, report }) => ({
    'CallExpression, NewExpression'(node: CallOrNew) {
      const callee = skipWrappers(node.callee);
      const isIndirect =
        node.type === 'CallExpression' &&
        callee.type === 'MemberExpression' &&
        isMemberAccess(callee, null, INDIRECT_CALLS);
      if (isBuiltInNamed(isIndirect ? skipWrappers(callee.object) : callee, 'Function', scopes)) {
        report({ node, messageId: 'functionConstructor' });
      }
    },
  }),
});
