import { defineRule, type TSESTree } from 'tslint-ng';
import { accessOrCallOn } from '../shared/syntax/access-chains.ts';
import { removeExclamation } from './shared/non-null.ts';

function isRedundant(node: TSESTree.TSNonNullExpression): boolean {
  return accessOrCallOn(node)?.optional ?? node.parent.type === 'TSNonNullExpression';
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
      report({ node, messageId: 'redundant', fix: removeExclamation(node) });
    },
  }),
});
