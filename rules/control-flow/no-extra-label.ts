import { defineRule, type NodeOf } from 'tslint-ng';
import { findAncestor, isLoop } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-extra-label',
  summary: 'Finds a label on a `break` or `continue` that would go to the same place without it.',
  why: 'A label tells the reader that the jump leaves more than the nearest loop or `switch`, and sends them looking for it.',
  examples: {
    bad: ['rows: for (const row of rows) {\n  if (row.last) break rows;\n}'],
    good: ['rows: for (const row of rows) {\n  for (const cell of row) if (cell.last) break rows;\n}'],
  },
  fixable: true,
  messages: { needless: '`{{name}}` labels the nearest loop or `switch`, where this goes anyway. Remove it.' },
  visit: ({ source, report }) => ({
    'BreakStatement, ContinueStatement'(jump: NodeOf<'BreakStatement' | 'ContinueStatement'>) {
      const { label } = jump;
      if (!label) return;
      const holder = findAncestor(jump, (node) => isLoop(node) || node.type === 'SwitchStatement')?.parent;
      if (holder?.type !== 'LabeledStatement' || holder.label.name !== label.name) return;
      report({
        node: label,
        messageId: 'needless',
        data: { name: label.name },
        fix: (edit) => edit.remove([source.firstToken(jump).range[1], label.range[1]]),
      });
    },
  }),
});
