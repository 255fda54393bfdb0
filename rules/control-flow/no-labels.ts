import { defineRule, option, type NodeOf, type TSESTree } from 'tslint-ng';
import { isLoop } from 'tslint-ng/ast';
import { jumpTargetOf } from './shared/jumps.ts';

export default defineRule({
  name: 'no-labels',
  summary: 'Finds labels, and jumps to them.',
  why: 'A jump out of several levels is hard to follow. A function that returns does the same in a way that every reader knows.',
  examples: {
    bad: ['rows: for (const row of rows) {\n  for (const cell of row) if (cell.last) break rows;\n}'],
    good: ['const last = rows.flat().find((cell) => cell.last);'],
  },
  options: [
    option.object({
      allowLoop: option.boolean().default(false).describe('Allow a label on a loop.'),
      allowSwitch: option.boolean().default(false).describe('Allow a label on a `switch`.'),
    }),
  ],
  messages: {
    label: 'A label invites jumps that are hard to follow. Move the statement to a function, and return from it.',
    jump: 'A jump to a label is hard to follow. Move the labelled statement to a function, and return from it.',
  },
  visit({ options: [{ allowLoop, allowSwitch }], report }) {
    function isAllowed(labelled: TSESTree.Node | undefined): boolean {
      if (labelled?.type !== 'LabeledStatement') return false;
      return isLoop(labelled.body) ? allowLoop : allowSwitch && labelled.body.type === 'SwitchStatement';
    }
    return {
      LabeledStatement(node) {
        if (!isAllowed(node)) report({ node, messageId: 'label' });
      },
      'BreakStatement, ContinueStatement'(node: NodeOf<'BreakStatement' | 'ContinueStatement'>) {
        if (node.label && !isAllowed(jumpTargetOf(node))) report({ node, messageId: 'jump' });
      },
    };
  },
});
