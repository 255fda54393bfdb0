import { defineRule, type Source, type TSESTree } from 'tslint-ng';
import { haveSameTokens, isNullOrUndefined, skipChain, skipWrappers } from 'tslint-ng/ast';
import { callOfMethod } from '../shared/syntax/method-calls.ts';

/** Whether a plain call of the function would get this value as its `this`. */
function isUsualThis(value: TSESTree.Node, applied: TSESTree.Expression, source: Source): boolean {
  const member = skipChain(applied);
  if (member.type === 'MemberExpression') return haveSameTokens(member.object, value, source);
  return isNullOrUndefined(value) && skipWrappers(applied).type !== 'MemberExpression';
}

export default defineRule({
  name: 'prefer-spread',
  summary: 'Finds `.apply()` used only to pass a list of arguments.',
  why: 'A spread says the same without a `this` argument to get wrong. There is no automatic fix, because `.apply()` also takes lists that cannot be spread, such as `undefined`.',
  examples: {
    bad: ['queue.push.apply(queue, jobs);'],
    good: ['queue.push(...jobs);', 'listener.apply(target, values);'],
  },
  presets: { 'in-typescript': 'on' },
  messages: { useSpread: 'This `.apply()` only passes a list of arguments. Call the function with `...list`.' },
  visit: ({ source, report }) => ({
    CallExpression(node) {
      const apply = node.arguments.length === 2 && callOfMethod(node, ['apply']);
      if (!apply) return;
      const { type } = node.arguments[1]!;
      if (type === 'ArrayExpression' || type === 'SpreadElement') return;
      if (isUsualThis(node.arguments[0]!, apply.receiver, source)) report({ node, messageId: 'useSpread' });
    },
  }),
});
