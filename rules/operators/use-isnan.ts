import { defineRule, option, type Fix, type Scopes, type Source, type Suggestion, type TSESTree } from 'tslint-ng';
import {
  isComparisonOperator,
  isEqualityOperator,
  isMemberAccess,
  operandText,
  Precedence,
  replaceExpression,
  skipChain,
} from 'tslint-ng/ast';
import { isBuiltInNamed } from '../shared/variables/built-in-names.ts';
import { callOfMethod, renameMethod } from '../shared/syntax/method-calls.ts';

function isNaNValue(node: TSESTree.Node, scopes: Scopes): boolean {
  const value = skipChain(node.type === 'SequenceExpression' ? node.expressions.at(-1)! : node);
  if (value.type !== 'MemberExpression') return isBuiltInNamed(value, 'NaN', scopes);
  return isMemberAccess(value, 'Number', 'NaN') && isBuiltInNamed(value.object, 'Number', scopes);
}

function waysToTest(
  node: TSESTree.BinaryExpression,
  nan: TSESTree.Node,
  source: Source,
): Suggestion<'useIsNaN' | 'convertFirst'>[] {
  const { operator, left, right } = node;
  if (!isEqualityOperator(operator) || nan.type === 'SequenceExpression') return [];
  const value = operandText(nan === left ? right : left, Precedence.Assignment, source);
  const testOf = (argument: string) => () => {
    const text = `${operator.startsWith('!') ? '!' : ''}Number.isNaN(${argument})`;
    return replaceExpression(node, { text, precedence: Precedence.Unary }, source);
  };
  const plain = { messageId: 'useIsNaN', fix: testOf(value) } as const;
  if (operator === '===' || operator === '!==') return [plain];
  return [plain, { messageId: 'convertFirst', fix: testOf(`Number(${value})`) }];
}

export default defineRule({
  name: 'use-isnan',
  summary: 'Finds comparisons with `NaN`.',
  why: '`NaN` is not equal to anything, not even to itself, so such a comparison always comes out the same. `Number.isNaN` is the test.',
  examples: { bad: ['if (price === NaN) reject();'], good: ['if (Number.isNaN(price)) reject();'] },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      enforceForIndexOf: option.boolean().default(false).describe('Also check `indexOf` and `lastIndexOf`.'),
      enforceForSwitchCase: option.boolean().default(true).describe('Also check `switch` and `case`.'),
    }),
  ],
  messages: {
    comparison: 'A comparison with `NaN` always comes out the same. Use `Number.isNaN`.',
    switch: 'No `case` can match when one side is `NaN`. Test with `Number.isNaN` before the `switch`.',
    search: '`{{name}}` never finds `NaN`. Use `{{finder}}` with `Number.isNaN`.',
    useIsNaN: 'Use `Number.isNaN`.',
    convertFirst: 'Convert the value to a number, then use `Number.isNaN`.',
    useFinder: 'Use `{{finder}}`.',
  },
  visit: ({ source, scopes, options: [{ enforceForIndexOf, enforceForSwitchCase }], report }) => ({
    BinaryExpression(node) {
      if (!isComparisonOperator(node.operator)) return;
      const nan = [node.left, node.right].find((operand) => isNaNValue(operand, scopes));
      if (nan) report({ node, messageId: 'comparison', suggestions: waysToTest(node, nan, source) });
    },
    SwitchStatement(node) {
      if (!enforceForSwitchCase) return;
      if (isNaNValue(node.discriminant, scopes)) report({ node, messageId: 'switch' });
      for (const clause of node.cases) {
        if (clause.test && isNaNValue(clause.test, scopes)) report({ node: clause, messageId: 'switch' });
      }
    },
    CallExpression(node) {
      const search = enforceForIndexOf && callOfMethod(node, ['indexOf', 'lastIndexOf']);
      if (!search) return;
      const [sought, ...others] = node.arguments;
      if (!sought || others.length > 1 || !isNaNValue(sought, scopes)) return;
      const finder = search.name === 'indexOf' ? 'findIndex' : 'findLastIndex';
      const data = { name: search.name, finder };
      const fix: Fix = (edit) => [renameMethod(search, finder), edit.replace(sought, 'Number.isNaN')];
      const canRewrite = others.length === 0 && sought.type !== 'SequenceExpression';
      report({
        node,
        messageId: 'search',
        data,
        suggestions: canRewrite ? [{ messageId: 'useFinder', data, fix }] : [],
      });
    },
  }),
});
