import { defineRule, option, type TSESTree } from 'tslint-ng';

function isForUpdate(node: TSESTree.Node): boolean {
  const parent = node.parent!;
  return parent.type === 'SequenceExpression'
    ? isForUpdate(parent)
    : parent.type === 'ForStatement' && parent.update === node;
}

export default defineRule({
  name: 'no-plusplus',
  summary: 'Finds `++` and `--`.',
  why: 'Their value depends on which side they are on, and without semicolons a line break decides which operand they take. `+= 1` has neither trap.',
  examples: { bad: ['count++;'], good: ['count += 1;'] },
  options: [
    option.object({
      allowForLoopAfterthoughts: option
        .boolean()
        .default(false)
        .describe('Allow them in the last part of a `for` head.'),
    }),
  ],
  messages: { update: '`{{operator}}` is easy to misread. Write `{{sign}}= 1`.' },
  visit: ({ options: [{ allowForLoopAfterthoughts }], report }) => ({
    UpdateExpression(node) {
      if (allowForLoopAfterthoughts && isForUpdate(node)) return;
      report({ node, messageId: 'update', data: { operator: node.operator, sign: node.operator[0] } });
    },
  }),
});
