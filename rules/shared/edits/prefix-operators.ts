import type { Edit, Source, TSESTree } from 'tslint-ng';
import {
  isParenthesized,
  LINEBREAK_MATCHER,
  operandText,
  Precedence,
  precedenceOf,
  replaceApart,
  replaceExpression,
} from 'tslint-ng/ast';
import { isNonDirectiveString } from './unwrapping.ts';

/** Removes a keyword and the white space after it. */
export function removeKeyword(keyword: TSESTree.Token, source: Source, replacement: string = ''): Edit {
  const next = source.commentsAfter(keyword)[0] ?? source.tokenAfter(keyword)!;
  return { range: [keyword.range[0], next.range[0]], text: replacement };
}

/** Takes the `await` or `void` off an expression, and keeps the comments and parentheses that follow it. */
export function removePrefixOperator(node: TSESTree.AwaitExpression | TSESTree.UnaryExpression, source: Source): Edit {
  const { argument } = node;
  const [, start] = removeKeyword(source.firstToken(node), source).range;
  const text = source.textOf([start, node.range[1]]);
  // After `return`, a line break would end the statement.
  if (LINEBREAK_MATCHER.test(source.textOf([start, source.outerRange(argument)[0]]))) {
    return replaceExpression(node, { text: `(${text})`, precedence: Precedence.Primary }, source);
  }
  if (isNonDirectiveString(argument)) return { range: node.range, text };
  const precedence = isParenthesized(argument, source) ? Precedence.Primary : precedenceOf(argument, source);
  return replaceExpression(node, { text, precedence }, source);
}

export function addPrefixOperator(operator: 'await' | 'void', node: TSESTree.Node, source: Source): Edit {
  const text = `${operator} ${operandText(node, Precedence.Unary, source)}`;
  return replaceExpression(node, { text, precedence: Precedence.Unary }, source);
}

/** Puts `void` before a returned value, outside any parentheses that it has. */
export function prependVoid(value: TSESTree.Node, source: Source): Edit {
  const range = source.outerRange(value);
  const operand = isParenthesized(value, source) ? source.textOf(range) : operandText(value, Precedence.Unary, source);
  return replaceApart(range, `void ${operand}`, source);
}
