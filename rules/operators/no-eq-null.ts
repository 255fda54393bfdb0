import { defineRule, type Edit, type Suggestion } from 'tslint-ng';
import { canRepeatEvaluation, infixText, isNullLiteral, Precedence, replaceExpression } from 'tslint-ng/ast';

export default defineRule({
  name: 'no-eq-null',
  summary: 'Finds `== null` and `!= null`.',
  why: 'They match `undefined` too, and a reader cannot tell whether that was meant.',
  examples: { bad: ['if (owner == null) claim();'], good: ['if (owner === null || owner === undefined) claim();'] },
  messages: {
    loose:
      '`{{operator}} null` also matches `undefined`. Compare with `{{operator}}=`, and name each value that is meant.',
    onlyNull: 'Compare with `null` alone.',
    both: 'Compare with `null` and with `undefined`.',
  },
  visit: ({ source, report }) => ({
    BinaryExpression(node) {
      const { left, operator, right } = node;
      if ((operator !== '==' && operator !== '!=') || !(isNullLiteral(left) || isNullLiteral(right))) return;
      const strict = `${operator}=` as const;
      const isNullFirst = !isNullLiteral(right);
      const subject = isNullFirst ? right : left;

      function compareWithBoth(): Edit | undefined {
        if (!canRepeatEvaluation(subject, { assumePureGetters: true })) return undefined;
        const [withNull, withUndefined] = ['null', 'undefined'].map((text) => {
          const value = { text, precedence: Precedence.Primary };
          return isNullFirst ? infixText(value, strict, subject, source) : infixText(subject, strict, value, source);
        });
        return replaceExpression(
          node,
          infixText(withNull!, operator === '==' ? '||' : '&&', withUndefined!, source),
          source,
        );
      }

      const suggestions: Suggestion<'both' | 'onlyNull'>[] = [
        { messageId: 'onlyNull', fix: (edit) => edit.replace(source.tokenAfter(left, operator), strict) },
        { messageId: 'both', fix: compareWithBoth },
      ];
      report({ node, messageId: 'loose', data: { operator }, suggestions });
    },
  }),
});
