import { defineRule } from 'tslint-ng';
import { haveSameTokens, isNullOrUndefined, skipChain } from 'tslint-ng/ast';
import { callOfMethod } from '../shared/syntax/method-calls.ts';

export default defineRule({
  name: 'no-useless-call',
  summary: 'Finds `.call` and `.apply` where a plain call would do the same.',
  why: 'They are for giving a function another `this`. Passing the one that it would get anyway only makes the call harder to read, and less well checked.',
  examples: {
    bad: ['save.call(undefined, row);', 'table.save.apply(table, [row]);'],
    good: ['save(row);', 'table.save.call(backup, row);'],
  },
  messages: { needless: '`.{{name}}` gives this function the `this` that it would get anyway. Call it directly.' },
  visit: ({ source, report }) => ({
    CallExpression(node) {
      const method = callOfMethod(node, ['call', 'apply']);
      const [self, list] = node.arguments;
      if (!method || !self || method.member.computed) return;
      const { name, receiver } = method;
      if (name === 'apply' && (node.arguments.length !== 2 || list!.type !== 'ArrayExpression')) return;
      const fn = skipChain(receiver);
      const isSameThis =
        fn.type === 'MemberExpression' ? haveSameTokens(fn.object, self, source) : isNullOrUndefined(self);
      if (isSameThis) report({ node, messageId: 'needless', data: { name } });
    },
  }),
});
