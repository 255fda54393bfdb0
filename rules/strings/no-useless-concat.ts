import { defineRule, type TSESTree } from 'tslint-ng';
import { isTokenOnSameLine } from 'tslint-ng/ast';
import { isStringSyntax, isAddition } from '../shared/syntax/additions.ts';

function outermostTerm(node: TSESTree.Node, side: 'left' | 'right'): TSESTree.Node {
  let term = node;
  while (isAddition(term)) term = term[side];
  return term;
}

export default defineRule({
  name: 'no-useless-concat',
  summary: 'Finds two string literals joined with `+` on one line.',
  why: 'They read better as one literal. Splitting a long string over several lines is allowed.',
  examples: { bad: ["const path = '/api' + '/users';"], good: ["const path = '/api/users';"] },
  messages: { twoLiterals: 'This `+` joins two literals. Write them as one.' },
  visit: ({ source, report }) => ({
    BinaryExpression(node) {
      if (node.operator !== '+') return;
      const before = outermostTerm(node.left, 'right');
      const after = outermostTerm(node.right, 'left');
      if (!isStringSyntax(before) || !isStringSyntax(after) || !isTokenOnSameLine(before, after)) return;
      report({ node: source.tokenAfter(node.left, '+'), messageId: 'twoLiterals' });
    },
  }),
});
