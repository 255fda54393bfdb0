import { defineRule, type TSESTree } from 'tslint-ng';
import { isNumberLiteral, isStringLiteral } from 'tslint-ng/ast';

function isFixedKey(key: TSESTree.Node): boolean {
  if (key.type === 'UnaryExpression') return key.operator === '-' && isNumberLiteral(key.argument);
  return isStringLiteral(key) || isNumberLiteral(key);
}

export default defineRule({
  name: 'no-dynamic-delete',
  summary: 'Finds `delete` with a key that is computed at run time.',
  why: 'An object whose keys come and go is being used as a collection. A `Map` or a `Set` is built for that: it is faster, and has no inherited keys such as `constructor` to trip over.',
  examples: {
    bad: ['delete sessions[id];'],
    good: ['sessions.delete(id);', "delete headers['content-type'];"],
  },
  presets: { strict: true },
  messages: { computedKey: 'Deleting a computed key treats the object as a collection. Use a `Map` or a `Set`.' },
  visit: ({ report }) => ({
    UnaryExpression({ operator, argument }) {
      if (operator !== 'delete' || argument.type !== 'MemberExpression' || !argument.computed) return;
      if (!isFixedKey(argument.property)) report({ node: argument.property, messageId: 'computedKey' });
    },
  }),
});
