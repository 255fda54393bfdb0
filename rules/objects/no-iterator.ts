import { defineRule } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-iterator',
  summary: 'Finds the `__iterator__` property.',
  why: 'Only old versions of Firefox ever read it. `Symbol.iterator` is the standard way to make an object iterable.',
  examples: { bad: ['Rows.prototype.__iterator__ = eachRow;'], good: ['Rows.prototype[Symbol.iterator] = eachRow;'] },
  messages: { obsolete: 'No engine reads `__iterator__` any more. Use `Symbol.iterator`.' },
  visit: ({ report }) => ({
    MemberExpression(node) {
      if (getPropertyName(node) === '__iterator__') report({ node, messageId: 'obsolete' });
    },
  }),
});
