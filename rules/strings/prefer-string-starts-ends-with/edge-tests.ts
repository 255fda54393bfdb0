import type { TSESTree } from 'tslint-ng';
import { canRepeatEvaluation, getStaticValue, haveSameTokens, isMemberAccess, isUnary, skipChain } from 'tslint-ng/ast';
import type { FileContext } from '../../shared/contexts.ts';
import { callOfMethod, onlyArgumentOf, type MethodCall } from '../../shared/syntax/method-calls.ts';
import { plainPatternOf, type PlainPattern } from '../../shared/regex/plain-patterns.ts';

export type Method = 'startsWith' | 'endsWith';

/** A roundabout way to ask how a string starts or ends. */
export interface EdgeTest {
  method: Method;
  /** The access on the string, such as `text[0]` or `text.slice`. */
  member: TSESTree.MemberExpression;
  /** The argument for the method, as a node or as its value. `undefined` where the method would ask something else. */
  sought: TSESTree.Node | string | undefined;
  /** Whether the method gives the same answer for all strings. */
  isEquivalent: boolean;
  form: 'character' | 'match' | 'other';
}

const METHODS = ['charAt', 'indexOf', 'lastIndexOf', 'match', 'slice', 'substring'];

export function methodForPattern({ isAtStart, isAtEnd }: PlainPattern): Method | undefined {
  if (isAtStart === isAtEnd) return undefined;
  return isAtStart ? 'startsWith' : 'endsWith';
}

/** Reads a comparison for equality or inequality. */
export function edgeTestOf(node: TSESTree.BinaryExpression, file: FileContext): EdgeTest | undefined {
  const left = skipChain(node.left);
  if (left.type === 'MemberExpression')
    return left.computed ? characterTest(left, left.property, node, file) : undefined;
  const called = callOfMethod(left, METHODS);
  if (!called || called.member.computed) return undefined;
  if (called.name === 'slice' || called.name === 'substring') return sliceTest(called, node, file);
  const argument = onlyArgumentOf(called.call);
  if (!argument) return undefined;
  if (called.name === 'charAt') return characterTest(called.member, argument, node, file);
  if (called.name === 'match') return matchTest(called, argument, node, file);
  return indexTest(called, argument, node, file);
}

function characterTest(
  member: TSESTree.MemberExpression,
  index: TSESTree.Node,
  { right }: TSESTree.BinaryExpression,
  file: FileContext,
): EdgeTest | undefined {
  const fromEnd = distanceFromEnd(index, member.object, file);
  if (fromEnd ? valueOf(fromEnd, file) !== 1 : valueOf(index, file) !== 0) return undefined;
  const character = valueOf(right, file);
  return {
    method: fromEnd ? 'endsWith' : 'startsWith',
    member,
    sought: typeof character === 'string' && character.length === 1 ? right : undefined,
    isEquivalent: !fromEnd || canRepeatEvaluation(member.object),
    form: 'character',
  };
}

function indexTest(
  { name, member }: MethodCall,
  sought: TSESTree.Node,
  { right }: TSESTree.BinaryExpression,
  file: FileContext,
): EdgeTest | undefined {
  if (name === 'indexOf') {
    if (valueOf(right, file) !== 0) return undefined;
    return { method: 'startsWith', member, sought, isEquivalent: true, form: 'other' };
  }
  const fromEnd = distanceFromEnd(right, member.object, file);
  if (!fromEnd || !isLengthOf(fromEnd, sought, file)) return undefined;
  // Both sides are -1 when the text sought is one character longer than the string.
  return { method: 'endsWith', member, sought, isEquivalent: false, form: 'other' };
}

function matchTest(
  { member }: MethodCall,
  regex: TSESTree.Node,
  { operator, right }: TSESTree.BinaryExpression,
  file: FileContext,
): EdgeTest | undefined {
  const other = getStaticValue(right, file.scopes);
  const meansNoMatch = other !== null && (other.value === null || (other.value === undefined && isLoose(operator)));
  const pattern = meansNoMatch ? plainPatternOf(regex, file.scopes) : undefined;
  const method = pattern && methodForPattern(pattern);
  return method && { method, member, sought: pattern.text, isEquivalent: !pattern.hasState, form: 'match' };
}

function sliceTest(
  { call, name, member, receiver }: MethodCall,
  { operator, right }: TSESTree.BinaryExpression,
  file: FileContext,
): EdgeTest | undefined {
  const [start, end, ...others] = call.arguments;
  if (!start || others.length > 0) return undefined;
  const known = valueOf(right, file);
  // `==` would convert a value that is not a string.
  const sought = isLoose(operator) && typeof known !== 'string' ? undefined : right;
  const test = { member, sought, isEquivalent: canRepeatEvaluation(right), form: 'other' } as const;

  if (end && valueOf(start, file) === 0 && isLengthOf(end, right, file)) return { ...test, method: 'startsWith' };
  if (end && !isLengthOf(end, receiver, file)) return undefined;
  const isNegative = isUnary(start, '-');
  const fromEnd = isNegative ? start.argument : distanceFromEnd(start, receiver, file);
  if (!fromEnd || !isLengthOf(fromEnd, right, file)) return undefined;
  // `substring` takes a negative index for 0, and `slice(-0)` is the whole string.
  if (isNegative && name === 'substring') return { ...test, method: 'endsWith', sought: undefined };
  const mayBeMinusZero = isNegative && !known;
  const repeatsReceiver = !isNegative || end !== undefined;
  const isEquivalent = test.isEquivalent && !mayBeMinusZero && (!repeatsReceiver || canRepeatEvaluation(receiver));
  return { ...test, method: 'endsWith', isEquivalent };
}

/** The `n` of `text.length - n`. */
function distanceFromEnd(index: TSESTree.Node, text: TSESTree.Node, file: FileContext): TSESTree.Node | undefined {
  const isDifference = index.type === 'BinaryExpression' && index.operator === '-';
  return isDifference && isLengthOf(index.left, text, file) ? index.right : undefined;
}

function isLengthOf(node: TSESTree.Node, text: TSESTree.Node, file: FileContext): boolean {
  const access = skipChain(node);
  if (access.type === 'MemberExpression' && isMemberAccess(access, null, 'length')) {
    if (haveSameTokens(access.object, text, file.source)) return true;
  }
  const known = valueOf(text, file);
  return typeof known === 'string' && valueOf(node, file) === known.length;
}

function valueOf(node: TSESTree.Node, { scopes }: FileContext): unknown {
  return getStaticValue(node, scopes)?.value;
}

function isLoose(operator: string): boolean {
  return operator === '==' || operator === '!=';
}
