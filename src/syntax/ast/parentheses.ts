import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../source.ts';
import { isFunction } from './node-predicates.ts';
import { Precedence, precedenceOf } from './precedence.ts';
import { operandNeedsParentheses, requiredPrecedence } from './required-precedence.ts';
import { isDirective, statementsOf } from './statements.ts';

/** The text of an expression that a fix has built, and the precedence of its outermost operator. */
export interface ExpressionText {
  text: string;
  precedence: Precedence;
}

/** Whether grouping parentheses enclose the node, at least `times` deep. Those of `if (x)` or `f(x)` are none. */
export function isParenthesized(node: TSESTree.Node, source: Source): boolean;
export function isParenthesized(times: number, node: TSESTree.Node, source: Source): boolean;
export function isParenthesized(...args: [TSESTree.Node, Source] | [number, TSESTree.Node, Source]): boolean {
  const [times, node, source] = args.length === 2 ? [1, ...args] : args;
  return source.parenthesesOf(node).length >= times;
}

/**
 * Whether the replacement must be parenthesized to stand where `place` stands, were the parentheses of `place` gone.
 * So `needsParentheses(node, node, source)` tells whether a node needs the ones it has.
 * Errs towards `true` where an `in` or `as` in the text might be exposed.
 */
export function needsParentheses(
  place: TSESTree.Node,
  replacement: TSESTree.Node | ExpressionText,
  source: Source,
): boolean {
  const node = place.parent?.type === 'ChainExpression' ? place.parent : place;
  const { parent } = node;
  const { text, precedence } = expressionTextOf(replacement, source);
  if (parent?.type === 'BinaryExpression' || parent?.type === 'LogicalExpression') {
    if (operandNeedsParentheses(precedence, parent.operator, parent.left === node ? 'left' : 'right')) return true;
  } else if (precedence < requiredPrecedence(node, source)) return true;

  if (parent?.type === 'ExpressionStatement' && precedence === Precedence.Primary && /^['"]/u.test(text)) {
    return !isDirective(parent) && wouldBeDirective(parent);
  }
  if (parent?.type === 'Decorator') return !/^[\w$.#]+(?:(?:<.*>)?\(.*\))?$/su.test(text);
  if (parent?.type === 'MemberExpression' && !parent.computed && !parent.optional && INTEGER.test(text)) return true;
  const mayExposeIn = /\bin\b/u.test(text) && (precedence <= Precedence.Relational || text.includes('['));
  return (
    hasMisreadStart(node, text, source) ||
    hasMisreadEnd(node, { text, precedence }, source) ||
    (mayExposeIn && isExposedInForInitializer(node, source))
  );
}

/** A node's text without the parentheses around it, with its precedence. Built text is passed through. */
export function expressionTextOf(expression: TSESTree.Node | ExpressionText, source: Source): ExpressionText {
  if ('text' in expression) return expression;
  return { text: source.textOf(expression), precedence: precedenceOf(expression, source) };
}

export const INTEGER = /^\d[\d_]*$/u;
const DECLARATION_START = /^(?:function|class|async\s+function)(?![\p{ID_Continue}$])|^@/u;

/** The white space and comments that a text starts with. */
export function leadingTriviaOf(text: string): string {
  return /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/u.exec(text)![0];
}

function wouldBeDirective(statement: TSESTree.ExpressionStatement): boolean {
  const { parent } = statement;
  const hasPrologue = parent.type === 'Program' || parent.type === 'TSModuleBlock' || isFunction(parent.parent);
  return hasPrologue && statementsOf(parent)?.find((sibling) => !isDirective(sibling)) === statement;
}

/** Whether the text would be taken for a block or a declaration. */
function hasMisreadStart(node: TSESTree.Node, written: string, source: Source): boolean {
  const text = written.slice(leadingTriviaOf(written).length);
  const isBlock = text.startsWith('{');
  const isDeclaration = DECLARATION_START.test(text);
  const isLet = /^let\s*\[/u.test(text) || (text === 'let' && node.parent?.type === 'MemberExpression');
  if (!isBlock && !isDeclaration && !isLet) return false;

  let outer = node;
  for (const [start] = source.outerRange(node); outer.parent?.range[0] === start; outer = outer.parent) {
    if (outer.parent.type === 'ExpressionStatement') return true;
    if (isParenthesized(outer.parent, source)) return false;
  }
  const { parent } = outer;
  switch (parent?.type) {
    case 'ArrowFunctionExpression':
      return isBlock && parent.body === outer;
    case 'ClassDeclaration':
    case 'ClassExpression':
      return isBlock;
    case 'ExportDefaultDeclaration':
      return isDeclaration;
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
      return isLet;
    default:
      return false;
  }
}

/** Whether a type or type arguments at the end of the text would swallow the next operator, as in `a as T | b`. */
function hasMisreadEnd(node: TSESTree.Node, { text, precedence }: ExpressionText, source: Source): boolean {
  const mayEndInType = precedence <= Precedence.As && /\b(?:as|satisfies)\b/u.test(text);
  if (!mayEndInType && !text.endsWith('>')) return false;
  let outer = node;
  for (const [, end] = source.outerRange(node); outer.parent?.range[1] === end; outer = outer.parent) {
    if (isParenthesized(outer.parent, source)) return false;
  }
  if (outer.parent?.type !== 'BinaryExpression') return false;
  return (mayEndInType ? /^[|&<>+-]/u : /^[<>+-]/u).test(outer.parent.operator);
}

/** Only parentheses are trusted to shield an `in`: TypeScript's parser rejects even `for ([a in b];;)`. */
function isExposedInForInitializer(node: TSESTree.Node, source: Source): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'ForStatement') return parent.init === inner;
    const isArgument = (parent.type === 'CallExpression' || parent.type === 'NewExpression') && parent.callee !== inner;
    if (isArgument || parent.type.endsWith('Statement') || isParenthesized(parent, source)) return false;
  }
  return false;
}
