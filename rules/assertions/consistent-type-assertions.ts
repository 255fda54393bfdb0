import { defineRule, option, type Edit, type Source, type Suggestion, type TSESTree } from 'tslint-ng';
import { isParenthesized, needsParentheses, operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { isConstAssertion, type Assertion } from '../shared/syntax/assertions.ts';

const POLICIES = ['allow', 'allow-as-parameter', 'never'] as const;

/** Places where a literal has no declaration of its own that could carry an annotation. */
function isPassedOn({ parent }: Assertion): boolean {
  if (parent.type === 'TemplateLiteral') return parent.parent.type === 'TaggedTemplateExpression';
  return ['AssignmentPattern', 'CallExpression', 'JSXExpressionContainer', 'NewExpression', 'ThrowStatement'].includes(
    parent.type,
  );
}

/** These claim nothing about the literal's shape. */
function isHarmless(node: Assertion): boolean {
  const { type } = node.typeAnnotation;
  return type === 'TSAnyKeyword' || type === 'TSUnknownKeyword' || isConstAssertion(node);
}

function rewriteWithAs(node: TSESTree.TSTypeAssertion, source: Source): Edit {
  const { expression, parent, typeAnnotation } = node;
  // `f<T> as U` and `() => x as T` compile, but are easy to misread.
  const operand =
    expression.type === 'TSInstantiationExpression'
      ? `(${source.textOf(expression)})`
      : operandText(expression, Precedence.Unary, source);
  const text = `${operand} as ${source.textOf(typeAnnotation)}`;
  const wraps = parent.type === 'ArrowFunctionExpression' && !isParenthesized(node, source);
  const replacement = wraps
    ? { text: `(${text})`, precedence: Precedence.Primary }
    : { text, precedence: Precedence.As };
  return replaceExpression(node, replacement, source);
}

function rewriteWithSatisfies(node: Assertion, source: Source): Edit {
  const { expression, parent, typeAnnotation } = node;
  const text = `${source.textOf(source.outerRange(expression))} satisfies ${source.textOf(typeAnnotation)}`;
  const replacement = { text, precedence: Precedence.As };
  // An operator that cannot continue a type may follow `satisfies T` directly.
  const leadsOperation =
    parent.type === 'BinaryExpression' && parent.left === node && !/^[|&<>]/u.test(parent.operator);
  if (leadsOperation && !needsParentheses(parent, replacement, source)) return { range: node.range, text };
  return replaceExpression(node, replacement, source);
}

function alternativesTo(node: Assertion, source: Source): Suggestion<'annotate' | 'useSatisfies'>[] {
  const { expression, parent, typeAnnotation } = node;
  const data = { type: source.textOf(typeAnnotation) };
  const satisfies = { messageId: 'useSatisfies', data, fix: () => rewriteWithSatisfies(node, source) } as const;
  if (parent.type !== 'VariableDeclarator' || parent.id.typeAnnotation) return [satisfies];
  const name: TSESTree.Node = parent.id;
  const literal = source.textOf(source.outerRange(expression));
  return [
    {
      messageId: 'annotate',
      data,
      fix: (edit) => [edit.insertAfter(name, `: ${data.type}`), edit.replace(node, literal)],
    },
    satisfies,
  ];
}

export default defineRule({
  name: 'consistent-type-assertions',
  summary: 'Finds type assertions that break the chosen style, or that the config forbids.',
  why: 'One form of assertion is easier to search for, and `<T>x` cannot be used beside JSX. On an object or array literal, an assertion also hides missing properties, which an annotation or `satisfies` would report.',
  examples: {
    bad: [
      'const port = <number>value;',
      { code: 'const user = { name } as User;', options: [{ objectLiteralTypeAssertions: 'never' }] },
    ],
    good: [
      'const port = value as number;',
      { code: 'const user: User = { name };', options: [{ objectLiteralTypeAssertions: 'never' }] },
    ],
  },
  presets: { stylistic: true },
  fixable: true,
  options: [
    option.object({
      assertionStyle: option
        .choice(['as', 'angle-bracket', 'never'])
        .default('as')
        .describe('The form that assertions must have. `never` forbids all but `as const`.'),
      objectLiteralTypeAssertions: option
        .choice(POLICIES)
        .default('allow')
        .describe(
          'Where an object literal may be asserted. `allow-as-parameter` covers arguments, default values, JSX attributes and `throw`.',
        ),
      arrayLiteralTypeAssertions: option.choice(POLICIES).default('allow').describe('The same for an array literal.'),
    }),
  ],
  messages: {
    useAs: 'Write this assertion as `as {{type}}`.',
    useBrackets: 'Write this assertion as `<{{type}}>`.',
    forbidden: 'This project does not allow type assertions. Narrow the value with a test, or annotate it.',
    literal: 'Asserting the type of a literal hides what it lacks. Use an annotation or `satisfies`.',
    annotate: 'Annotate the variable with `{{type}}`.',
    useSatisfies: 'Use `satisfies {{type}}`.',
  },
  visit({ source, options: [options], report }) {
    function isForbiddenOnLiteral(node: Assertion): boolean {
      const { type } = node.expression;
      if (type !== 'ObjectExpression' && type !== 'ArrayExpression') return false;
      const policy =
        type === 'ObjectExpression' ? options.objectLiteralTypeAssertions : options.arrayLiteralTypeAssertions;
      return (policy === 'never' || (policy === 'allow-as-parameter' && !isPassedOn(node))) && !isHarmless(node);
    }

    function check(node: Assertion): void {
      const { assertionStyle: style } = options;
      const data = { type: source.textOf(node.typeAnnotation) };
      if (style === 'never') {
        if (!isConstAssertion(node)) report({ node, messageId: 'forbidden' });
      } else if (style === 'as' && node.type === 'TSTypeAssertion') {
        report({ node, messageId: 'useAs', data, fix: () => rewriteWithAs(node, source) });
      } else if (style === 'angle-bracket' && node.type === 'TSAsExpression') {
        report({ node, messageId: 'useBrackets', data });
      } else if (isForbiddenOnLiteral(node)) {
        report({ node, messageId: 'literal', suggestions: alternativesTo(node, source) });
      }
    }

    return { TSAsExpression: check, TSTypeAssertion: check };
  },
});
