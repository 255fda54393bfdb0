import { defineRule, type Source, type TSESTree } from 'tslint-ng';
import { findAncestor, isFunction, stringValueOf } from 'tslint-ng/ast';
import { continuesExpression } from '../shared/edits/continuation.ts';
import { jumpTargetOf } from './shared/jumps.ts';

function mayBecomeDirective(node: TSESTree.LabeledStatement): boolean {
  const { body } = node;
  if (body.type !== 'ExpressionStatement' || stringValueOf(body.expression) === undefined) return false;
  const holder = findAncestor(node, ({ type }) => type !== 'LabeledStatement')!;
  return holder.type === 'Program' || holder.type === 'TSModuleBlock' || isFunction(holder.parent);
}

function mayJoinPrevious(node: TSESTree.LabeledStatement, source: Source): boolean {
  return continuesExpression(source.firstToken(node.body)) && !/^[;:{]$/u.test(source.tokenBefore(node)?.value ?? ';');
}

export default defineRule({
  name: 'no-unused-labels',
  summary: 'Finds labels that no `break` or `continue` names.',
  why: 'An unused label is left over, or a slip: `() => { size: 1 }` is a block with a label, and returns no object.',
  examples: {
    bad: ['rows: for (const row of table) print(row);'],
    good: ['rows: for (const row of table) {\n  for (const cell of row) if (!cell) continue rows;\n}'],
  },
  presets: { 'js-recommended': true },
  fixable: true,
  messages: { unused: 'No `break` or `continue` names the label `{{name}}`. Remove it.' },
  visit({ source, report }) {
    const used = new Set<TSESTree.Node | undefined>();
    return {
      'BreakStatement, ContinueStatement'(node: TSESTree.BreakStatement | TSESTree.ContinueStatement) {
        if (node.label) used.add(jumpTargetOf(node));
      },
      'LabeledStatement:exit'(node) {
        if (used.has(node)) return;
        const canRemove = !mayBecomeDirective(node) && !mayJoinPrevious(node, source);
        report({
          node: node.label,
          messageId: 'unused',
          data: { name: node.label.name },
          fix: (edit) => (canRemove ? edit.remove([node.range[0], node.body.range[0]]) : undefined),
        });
      },
    };
  },
});
