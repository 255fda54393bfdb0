import { defineRule, perType, TypeFlags, type Type, type Types } from 'tslint-ng';
import { loopHeadRange } from '../shared/edits/ranges.ts';

/** Has numeric keys and a numeric `length`, as arrays, `arguments` and DOM lists do. */
const mayBeListLike: (type: Type, types: Types) => Promise<boolean> = perType(async (type, types) => {
  if (type.is(TypeFlags.Union)) return types.some(type, (member) => mayBeListLike(member, types));
  const [element, length] = await Promise.all([types.indexedBy(type, 'number'), types.propertyTypeOf(type, 'length')]);
  return element !== undefined && length !== undefined && length.is(TypeFlags.NumberLike);
});

export default defineRule({
  name: 'no-for-in-array',
  summary: 'Finds `for…in` loops over arrays.',
  why: '`for…in` gives keys as strings, skips holes and also visits inherited properties. `for…of` gives the items, and `entries()` adds their indices.',
  examples: {
    bad: ['for (const index in [10, 20]) total += index;'],
    good: ['for (const [index, price] of [10, 20].entries()) total += index * price;'],
  },
  presets: { recommended: true },
  needsTypes: true,
  messages: {
    indices: '`for…in` over an array gives its indices as strings, and any other keys too. Use `for…of`.',
  },
  visit: ({ source, types, report }) => ({
    async ForInStatement(node) {
      if (!(await mayBeListLike(await types.constrainedOf(node.right), types))) return;
      report({ range: loopHeadRange(node, source), messageId: 'indices' });
    },
  }),
});
