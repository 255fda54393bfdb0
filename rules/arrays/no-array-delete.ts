import { defineRule, TypeFlags, type Type, type Types } from 'tslint-ng';
import { operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { someOf } from '../shared/concurrency.ts';
import { isArrayOrTuple } from '../shared/types/type-kinds.ts';

async function isAlwaysArray(type: Type, types: Types): Promise<boolean> {
  if (type.is(TypeFlags.Union)) return types.every(type, (member) => isAlwaysArray(member, types));
  return someOf(await types.intersectionMembers(type), (member) => isArrayOrTuple(member, types));
}

export default defineRule({
  name: 'no-array-delete',
  summary: 'Finds `delete` used on an item of an array.',
  why: '`delete` leaves a hole and keeps the length, so later reads give `undefined` where the type promises an item. `splice` closes the gap.',
  examples: {
    bad: ['const queue = [1, 2];\ndelete queue[0];'],
    good: ['const queue = [1, 2];\nqueue.splice(0, 1);'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    hole: '`delete` leaves a hole in the array and keeps its length. Use `splice` to take the item out.',
    useSplice: 'Use `splice`.',
  },
  visit: ({ source, types, report }) => ({
    async UnaryExpression(node) {
      const { operator, argument } = node;
      if (operator !== 'delete' || argument.type !== 'MemberExpression') return;
      if (!(await isAlwaysArray(await types.constrainedOf(argument.object), types))) return;
      const array = operandText(argument.object, Precedence.Call, source);
      const index = operandText(argument.property, Precedence.Assignment, source);
      const comments = source.commentsIn(node).map((comment) => `${source.textOf(comment)}\n${source.indentOf(node)}`);
      const call = { text: `${comments.join('')}${array}.splice(${index}, 1)`, precedence: Precedence.Call };
      report({
        node,
        messageId: 'hole',
        suggestions: [{ messageId: 'useSplice', fix: () => replaceExpression(node, call, source) }],
      });
    },
  }),
});
