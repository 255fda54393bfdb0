import { defineRule, option } from 'tslint-ng';
import { accessorHeadRange, visitAccessorGroups } from './shared/accessor-groups.ts';

export default defineRule({
  name: 'grouped-accessor-pairs',
  summary: 'Finds a getter and a setter of one property that are not side by side.',
  why: 'The two describe one property. Apart, it is easy to change one and miss the other.',
  examples: {
    bad: ['const dial = { get level() {}, reset() {}, set level(value) {} };'],
    good: ['const dial = { get level() {}, set level(value) {}, reset() {} };'],
  },
  options: [
    option
      .choice(['anyOrder', 'getBeforeSet', 'setBeforeGet'])
      .default('anyOrder')
      .describe('Which of the two comes first.'),
    option.object({
      enforceForTSTypes: option.boolean().default(false).describe('Check interfaces and object types too.'),
    }),
  ],
  messages: {
    apart: 'Other members separate this {{kind}} from its {{other}}. Move the two together.',
    order: 'This {{kind}} comes after its {{other}}. Swap the two.',
  },
  visit: ({ source, options: [order, { enforceForTSTypes }], report }) =>
    visitAccessorGroups(source, { inClasses: true, inTypes: enforceForTSTypes }, ({ get, set }) => {
      if (get.length !== 1 || set.length !== 1) return;
      const distance = set[0]!.index - get[0]!.index;
      const isApart = Math.abs(distance) > 1;
      if (!isApart && order !== (distance > 0 ? 'setBeforeGet' : 'getBeforeSet')) return;
      report({
        range: accessorHeadRange((distance > 0 ? set : get)[0]!.node, source),
        messageId: isApart ? 'apart' : 'order',
        data: distance > 0 ? { kind: 'setter', other: 'getter' } : { kind: 'getter', other: 'setter' },
      });
    }),
});
