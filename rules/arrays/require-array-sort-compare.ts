import { defineRule, option, type Type, type Types } from 'tslint-ng';
import { callOfMethod } from '../shared/syntax/method-calls.ts';
import { primitiveOf } from '../shared/types/primitive-types.ts';
import { isOnlyArrays } from './shared/array-types.ts';

async function holdsStrings(array: Type, types: Types): Promise<boolean> {
  const item = await types.indexedBy(array, 'number');
  return item !== undefined && (await primitiveOf(item, types)) === 'string';
}

export default defineRule({
  name: 'require-array-sort-compare',
  summary: 'Finds arrays that are sorted with no compare function.',
  why: 'Without one, `sort` and `toSorted` order items by their text, so `10` comes before `9`.',
  examples: { bad: ['[10, 9].sort();'], good: ['[10, 9].sort((a, b) => a - b);', "['b', 'a'].sort();"] },
  presets: { all: true },
  needsTypes: true,
  options: [
    option.object({
      ignoreStringArrays: option.boolean().default(true).describe('Allow arrays that hold only strings.'),
    }),
  ],
  messages: { noCompare: '`{{name}}` orders items by their text unless told otherwise. Pass a compare function.' },
  visit: ({ scopes, types, options: [{ ignoreStringArrays }], report }) => ({
    async CallExpression(node) {
      const sort = node.arguments.length === 0 && callOfMethod(node, ['sort', 'toSorted'], scopes);
      if (!sort) return;
      const type = await types.constrainedOf(sort.receiver);
      if (!(await isOnlyArrays(type, types)) || (ignoreStringArrays && (await holdsStrings(type, types)))) return;
      report({ node, messageId: 'noCompare', data: { name: sort.name } });
    },
  }),
});
