import { defineRule, option, type TSESTree } from 'tslint-ng';
import { isEqualityOperator, isStaticTemplate, isUnary, isUndefinedIdentifier, stringValueOf } from 'tslint-ng/ast';

const RESULTS = new Set(['bigint', 'boolean', 'function', 'number', 'object', 'string', 'symbol', 'undefined']);

export default defineRule({
  name: 'valid-typeof',
  summary: 'Finds `typeof` compared with a value that it never gives.',
  why: '`typeof` gives one of eight strings. A comparison with anything else, such as a misspelt name or the value `undefined`, always comes out the same.',
  examples: {
    bad: ["if (typeof port === 'integer') listen(port);", 'if (typeof window === undefined) exit();'],
    good: ["if (typeof port === 'number') listen(port);"],
  },
  presets: { 'js-recommended': true },
  options: [
    option.object({
      requireStringLiterals: option
        .boolean()
        .default(false)
        .describe('Allow comparing only with a string literal or another `typeof`.'),
    }),
  ],
  messages: {
    impossible: '`typeof` never gives this value. Compare with the name of a type, such as `"string"`.',
    notLiteral: 'This value cannot be checked against what `typeof` gives. Compare with a string literal.',
    quote: 'Compare with the string `"undefined"`.',
  },
  visit({ scopes, options: [{ requireStringLiterals }], report }) {
    function checkComparand(node: TSESTree.Node): void {
      if (node.type === 'Literal' || isStaticTemplate(node)) {
        if (!RESULTS.has(stringValueOf(node) ?? '')) report({ node, messageId: 'impossible' });
      } else if (isUndefinedIdentifier(node, scopes)) {
        report({
          node,
          messageId: 'impossible',
          suggestions: [{ messageId: 'quote', fix: (edit) => edit.replace(node, '"undefined"') }],
        });
      } else if (requireStringLiterals && !isUnary(node, 'typeof')) {
        report({ node, messageId: 'notLiteral' });
      }
    }
    return {
      BinaryExpression({ operator, left, right }) {
        if (!isEqualityOperator(operator)) return;
        if (isUnary(left, 'typeof')) checkComparand(right);
        else if (isUnary(right, 'typeof')) checkComparand(left);
      },
    };
  },
});
