import { RuleTester } from 'tslint-ng/testing';
import rule from '../../../rules/variables/no-param-reassign.ts';

new RuleTester().run(rule, {
  valid: [
    'function close(order, { reason = 1 } = {}) { order.isOpen = false; }',
    {
      code: 'function close(order) { seen[order.id] = 1; copy(order).id = 1; (order ? a : b).id = 1; }',
      options: [{ props: true }],
    },
    {
      code: '(sum, ctxA) => { sum.total++; ctxA.id = 1; };',
      options: [
        { props: true, ignorePropertyModificationsFor: ['sum'], ignorePropertyModificationsForRegex: ['^ctx'] },
      ],
    },
  ],
  invalid: [
    { code: '(title, { rank }) => { [|title|] = 1; () => [|rank|]++; };', messageId: 'reassigned' },
    { code: 'class Page { constructor(private size) { [|size|] = 1; } }' },
    {
      code: '(order) => { [|order|]!.rows.at(0).id++; delete [|order|]?.id; [([|order|] ?? spare).id] = list; };',
      options: [{ props: true }],
      messageId: 'mutated',
    },
  ],
});
