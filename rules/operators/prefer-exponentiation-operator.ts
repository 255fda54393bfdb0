import { defineRule, type Edit, type Source, type TSESTree } from 'tslint-ng';
import { infixText, ReferenceTracker, replaceExpression } from 'tslint-ng/ast';

function toOperator(node: TSESTree.CallExpression, source: Source): Edit | undefined {
  const [base, exponent] = node.arguments;
  if (node.arguments.length !== 2 || node.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  return replaceExpression(node, infixText(base!, '**', exponent!, source), source);
}

export default defineRule({
  name: 'prefer-exponentiation-operator',
  summary: 'Finds `Math.pow` where `**` would do.',
  why: 'The operator reads like the formula, and works on bigints too.',
  examples: { bad: ['const area = Math.pow(side, 2);'], good: ['const area = side ** 2;'] },
  fixable: true,
  messages: { call: '`Math.pow` has an operator. Write `base ** exponent`.' },
  visit: ({ source, scopes, report }) => ({
    Program() {
      if (!source.text.includes('Math')) return;
      const wanted = { Math: { pow: { [ReferenceTracker.CALL]: true } } };
      for (const { node } of new ReferenceTracker(scopes).iterateGlobalReferences(wanted)) {
        report({ node, messageId: 'call', fix: () => toOperator(node as TSESTree.CallExpression, source) });
      }
    },
  }),
});
