import type { TSESTree } from '@typescript-eslint/types';
import { rangeOf, type Edit, type Span } from '../../base/text/range.ts';
import type { Source } from '../source.ts';
import { canTokensBeAdjacent, needsPrecedingSemicolon } from './adjacency.ts';
import { expressionTextOf, INTEGER, isParenthesized, needsParentheses, type ExpressionText } from './parentheses.ts';
import {
  Precedence,
  precedenceOfOperator,
  typePrecedenceOf,
  type InfixOperator,
  type TypePrecedence,
} from './precedence.ts';
import { operandNeedsParentheses, requiredTypePrecedence } from './required-precedence.ts';

const CONTINUES_EXPRESSION = /^(?:[([`/<*]|\+(?!\+)|-(?!-))/u;

/** The text of a type that a fix has built, and the precedence of its outermost operator. */
export interface TypeText {
  text: string;
  precedence: TypePrecedence;
}

/**
 * Puts another node or built text where an expression stands, with the parentheses, spaces, semicolons or
 * property key that it needs there. Parentheses around `node` stay, and comments inside it go.
 * Putting `a.b` in place of a callee also changes the call's `this`: see `isCallee`.
 */
export function replaceExpression(
  node: TSESTree.Node,
  replacement: TSESTree.Node | ExpressionText,
  source: Source,
): Edit {
  const expression = expressionTextOf(replacement, source);
  const wraps = !isParenthesized(node, source) && needsParentheses(node, expression, source);
  let text = wraps ? `(${expression.text})` : expression.text;
  if (node.parent?.type === 'Property' && node.parent.shorthand) {
    const key = source.textOf(node);
    // Unlike the shorthand, `__proto__: x` sets the prototype.
    if (text !== key) text = `${key === '__proto__' ? "['__proto__']" : key}: ${text}`;
  } else if (CONTINUES_EXPRESSION.test(text) && needsPrecedingSemicolon(node, source)) {
    text = `;${text}`;
  }
  return replaceApart(node, needsFollowingSemicolon(node, source) ? `${text};` : text, source);
}

/** A statement that ends in a type or in `++` needs no semicolon before a line such as `(a).b()`, but most others do. */
function needsFollowingSemicolon(node: TSESTree.Node, source: Source): boolean {
  for (let outer = node.parent; outer?.range[1] === node.range[1]; outer = outer.parent) {
    if (/(?:Statement|Declaration|PropertyDefinition|AccessorProperty)$/u.test(outer.type)) {
      return CONTINUES_EXPRESSION.test(source.tokenAfter(node)?.value ?? '');
    }
  }
  return false;
}

/** Puts another node or built text where a type stands, in parentheses if it needs them there. */
export function replaceType(node: TSESTree.Node, replacement: TSESTree.Node | TypeText, source: Source): Edit {
  const own = 'text' in replacement ? replacement.text : source.textOf(replacement);
  const text = isParenthesized(node, source) ? own : typeOperandText(replacement, requiredTypePrecedence(node), source);
  const edit = replaceApart(node, text, source);
  // In a type, `>>` closes two lists.
  return source.text[node.range[1]] === '>' ? { ...edit, text: edit.text.trimEnd() } : edit;
}

/** Replaces a span, or removes it if the text is empty, with a space wherever two tokens would run together. */
export function replaceApart(span: Span, text: string, source: Source): Edit {
  const range = rangeOf(span);
  const before = source.text.slice(Math.max(0, range[0] - 2), range[0]);
  const after = source.text.slice(range[1], range[1] + 2);
  if (text === '') return { range, text: canTokensBeAdjacent(before, after) ? '' : ' ' };
  const gap = (left: string, right: string): string => (canTokensBeAdjacent(left, right) ? '' : ' ');
  return { range, text: gap(before, text) + text + gap(text, after) };
}

/**
 * The expression's text, in parentheses if its precedence is below `required`:
 * `Precedence.Call` before `.a` or `()`, `Precedence.Unary` after `!`, `Precedence.Assignment` as an argument.
 */
export function operandText(operand: TSESTree.Node | ExpressionText, required: Precedence, source: Source): string {
  const { text, precedence } = expressionTextOf(operand, source);
  const wouldTakeDot = required >= Precedence.OptionalChain && INTEGER.test(text);
  return precedence < required || wouldTakeDot ? `(${text})` : text;
}

/** The type's text, in parentheses if its precedence is below `required`. */
export function typeOperandText(operand: TSESTree.Node | TypeText, required: TypePrecedence, source: Source): string {
  const { text, precedence } =
    'text' in operand ? operand : { text: source.textOf(operand), precedence: typePrecedenceOf(operand) };
  // A leading `|` or `&` cannot follow another one.
  const hasLeadingOperator = /^[|&]/u.test(text) && precedence === required;
  return precedence < required || hasLeadingOperator ? `(${text})` : text;
}

/** Builds `left operator right`, with each operand in parentheses if it needs them. */
export function infixText(
  left: TSESTree.Node | ExpressionText,
  operator: InfixOperator,
  right: TSESTree.Node | ExpressionText,
  source: Source,
): ExpressionText {
  const side = (operand: TSESTree.Node | ExpressionText, which: 'left' | 'right'): string => {
    const { text, precedence } = expressionTextOf(operand, source);
    const endsInType = text.endsWith('>') || (precedence <= Precedence.As && /\b(?:as|satisfies)\b/u.test(text));
    const swallowsOperator = which === 'left' && endsInType && /^(?:[|&+-]$|[<>])/u.test(operator);
    return swallowsOperator || operandNeedsParentheses(precedence, operator, which) ? `(${text})` : text;
  };
  return {
    text: `${side(left, 'left')} ${operator} ${side(right, 'right')}`,
    precedence: precedenceOfOperator(operator),
  };
}
