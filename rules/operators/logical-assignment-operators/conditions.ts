import type { Scopes, TSESTree } from 'tslint-ng';
import { isLiteralOf, isNullLiteral, isSameReference, isUnary, isUndefinedIdentifier } from 'tslint-ng/ast';
import { isGlobalNamed } from '../../shared/variables/built-in-names.ts';

/** A test that holds just when `subject <operator>= value` would assign. */
export interface Condition {
  subject: TSESTree.Node;
  operator: TSESTree.LogicalExpression['operator'];
}

function nullishValueOf(node: TSESTree.Node, scopes: Scopes): 'null' | 'undefined' | undefined {
  if (isNullLiteral(node)) return 'null';
  const isUndefined = isUndefinedIdentifier(node, scopes) || (isUnary(node, 'void') && isLiteralOf(node.argument, 0));
  return isUndefined ? 'undefined' : undefined;
}

function readComparison(
  node: TSESTree.Node,
  operator: '==' | '===',
  scopes: Scopes,
): { subject: TSESTree.Node; value: string } | undefined {
  if (node.type !== 'BinaryExpression' || node.operator !== operator) return undefined;
  const [left, right] = [nullishValueOf(node.left, scopes), nullishValueOf(node.right, scopes)];
  const [subject, value] = left ? [node.right, left] : [node.left, right];
  return value && !isUndefinedIdentifier(subject) ? { subject, value } : undefined;
}

/** The `a` of `a == null`, or of `a === null || a === undefined`. */
function nullishSubjectOf(test: TSESTree.Node, scopes: Scopes): TSESTree.Node | undefined {
  if (test.type !== 'LogicalExpression' || test.operator !== '||') return readComparison(test, '==', scopes)?.subject;
  const [first, second] = [readComparison(test.left, '===', scopes), readComparison(test.right, '===', scopes)];
  const coversBoth = first && second && first.value !== second.value && isSameReference(first.subject, second.subject);
  return coversBoth ? first.subject : undefined;
}

export function readCondition(test: TSESTree.Node, scopes: Scopes): Condition {
  const nullish = nullishSubjectOf(test, scopes);
  if (nullish) return { subject: nullish, operator: '??' };
  let subject = test;
  let isNegated = false;
  for (; isUnary(subject, '!'); subject = subject.argument) isNegated = !isNegated;
  if (subject.type === 'CallExpression' && subject.arguments.length === 1) {
    if (isGlobalNamed(subject.callee, 'Boolean', scopes)) subject = subject.arguments[0]!;
  }
  return { subject, operator: isNegated ? '||' : '&&' };
}
