import { defineRule, type TSESTree } from 'tslint-ng';

function isRedundant(node: TSESTree.TSNonNullExpression): boolean {
  const { parent } = node;
  if (parent.type === 'MemberExpression') return parent.optional && parent.object === node;
  if (parent.type === 'CallExpression') return parent.optional && parent.callee === node;
  return parent.type === 'TSNonNullExpression';
}

export default defineRule({
  name: 'no-extra-non-null-assertion',
  summary: 'Finds a `!` that is followed by another `!` or by `?.`.',
  why: 'A second `!` asserts nothing new, and `?.` already copes with `null` and `undefined`.',
  examples: { bad: ['user!!.name;', 'user!?.name;'], good: ['user!.name;', 'user?.name;'] },
  presets: { recommended: true },
  fixable: true,
  messages: { redundant: 'What follows this `!` already deals with `null` and `undefined`. Remove it.' },
  visit: ({ report }) => ({
    TSNonNullExpression(node) {
      if (!isRedundant(node)) return;
      report({ node, messageId: 'redundant', fix: (edit) => edit.remove([node.range[1] - 1, node.range[1]]) });
    },
  }),
});
