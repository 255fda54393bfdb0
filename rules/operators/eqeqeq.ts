import { defineRule, fixOrSuggest, option, type Edit, type Source, type TSESTree } from 'tslint-ng';
import {
  canRepeatEvaluation,
  isEqualityOperator,
  isNullLiteral,
  isStaticTemplate,
  isUnary,
  Precedence,
  precedenceOfOperator,
  replaceExpression,
  skipWrappers,
} from 'tslint-ng/ast';
import { isShadowedAt } from '../shared/variables/built-in-names.ts';

function typeOfLiteral(node: TSESTree.Node): string | undefined {
  if (isStaticTemplate(node)) return 'string';
  return node.type === 'Literal' ? typeof node.value : undefined;
}

/** Then `==` converts nothing. */
function haveSameType({ left, right }: TSESTree.BinaryExpression): boolean {
  const [first, second] = [left, right].map((side) => (isUnary(side, 'typeof') ? 'string' : typeOfLiteral(side)));
  return first !== undefined && first === second;
}

function isReference(node: TSESTree.Node): boolean {
  const { type } = skipWrappers(node);
  const isAccess = type === 'Identifier' || type === 'ThisExpression' || type === 'MemberExpression';
  return isAccess && canRepeatEvaluation(node, { assumePureGetters: true });
}

/** Turns `value == null` into `value === null || value === undefined`. */
function compareWithBoth(node: TSESTree.BinaryExpression, operator: TSESTree.Token, source: Source): Edit {
  const strict = `${operator.value}=`;
  const joint = operator.value === '==' ? '||' : '&&';
  const first =
    source.textOf([node.range[0], operator.range[1]]) + '=' + source.textOf([operator.range[1], node.range[1]]);
  const second = [node.left, node.right].map((side) => (isNullLiteral(side) ? 'undefined' : source.textOf(side)));
  const { parent } = node;
  let precedence = precedenceOfOperator(joint);
  // Beside the same operator parentheses are clutter, and beside another they help even where they are not needed.
  if (parent.type === 'LogicalExpression')
    precedence = parent.operator === joint ? Precedence.Equality : Precedence.Conditional;
  return replaceExpression(node, { text: `${first} ${joint} ${second.join(` ${strict} `)}`, precedence }, source);
}

export default defineRule({
  name: 'eqeqeq',
  summary: 'Finds `==` and `!=`.',
  why: "They convert their operands by rules that few remember: `'' == 0` and `[1] == 1` both hold. `===` and `!==` convert nothing.",
  examples: {
    bad: ['if (count == limit) stop();'],
    good: ['if (count === limit) stop();', { code: 'if (user == null) stop();', options: ['smart'] }],
  },
  fixable: true,
  options: [
    option
      .choice(['always', 'smart', 'allow-null'])
      .default('always')
      .describe(
        '`allow-null` allows comparing with `null`. `smart` also allows `typeof`, and two literals of one type.',
      ),
    option.object({
      null: option
        .choice(['always', 'never', 'ignore'])
        .describe('With `always`: whether a comparison with `null` must be strict (the default), loose, or either.'),
    }),
  ],
  checkOptions: ([mode, settings]) =>
    mode !== 'always' && settings.null ? `The option "null" goes only with "always", not with "${mode}".` : undefined,
  messages: {
    loose: '`{{actual}}` converts its operands before it compares them. Use `{{expected}}`.',
    strictNull: '`{{actual}} null` misses `undefined`. Use `{{expected}}`.',
    replace: 'Use `{{expected}}`.',
    compareWithBoth: 'Compare strictly with both `null` and `undefined`.',
  },
  visit({ source, scopes, options: [mode, settings], report }) {
    const strictForNull = mode === 'always' ? (settings.null ?? 'always') : 'ignore';

    function reportOperator(node: TSESTree.BinaryExpression, expected: string, nullable?: TSESTree.Node): void {
      const operator = source.tokenAfter(node.left, node.operator);
      const data = { actual: node.operator, expected };
      const edits = fixOrSuggest<'replace' | 'compareWithBoth'>(haveSameType(node), {
        messageId: 'replace',
        data,
        fix: (edit) => edit.replace(operator, expected),
      });
      if ('suggestions' in edits && nullable && isReference(nullable) && !isShadowedAt(node, 'undefined', scopes)) {
        edits.suggestions.push({ messageId: 'compareWithBoth', fix: () => compareWithBoth(node, operator, source) });
      }
      report({ node: operator, messageId: expected.length === 3 ? 'loose' : 'strictNull', data, ...edits });
    }

    return {
      BinaryExpression(node) {
        const { operator, left, right } = node;
        if (!isEqualityOperator(operator)) return;
        const nullable = isNullLiteral(left) ? right : isNullLiteral(right) ? left : undefined;
        if (operator === '===' || operator === '!==') {
          if (nullable && strictForNull === 'never') reportOperator(node, operator.slice(0, -1));
          return;
        }
        if (nullable && strictForNull !== 'always') return;
        if (mode === 'smart' && (isUnary(left, 'typeof') || isUnary(right, 'typeof') || haveSameType(node))) return;
        reportOperator(node, `${operator}=`, nullable);
      },
    };
  },
});
