import { defineRule, fixOrSuggest, type Edit, type Source, type TSESTree } from 'tslint-ng';
import { infixText, ReferenceTracker, replaceExpression } from 'tslint-ng/ast';
import { isPathFromGlobal } from '../shared/variables/built-in-names.ts';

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
  messages: { call: '`Math.pow` has an operator. Write `base ** exponent`.', useOperator: 'Use `**`.' },
  visit: ({ source, scopes, report }) => ({
    Program() {
      if (!source.text.includes('Math')) return;
      const wanted = { Math: { pow: { [ReferenceTracker.CALL]: true } } };
      for (const { node } of new ReferenceTracker(scopes).iterateGlobalReferences(wanted)) {
        const call = node as TSESTree.CallExpression;
        const rewrite = { messageId: 'useOperator', fix: () => toOperator(call, source) } as const;
        report({ node, messageId: 'call', ...fixOrSuggest(isPathFromGlobal(call.callee, scopes), rewrite) });
      }
    },
  }),
});
