import type { TSESTree } from 'tslint-ng';
import { isNodeOfTypes, isSameReference, walk } from 'tslint-ng/ast';
import { isNegation } from '../shared/boolean-context.ts';
import { readNullishComparison, type NullishComparison } from '../shared/nullish-comparison.ts';

/** A test of whether a value is there. */
export interface PresenceTest {
  subject: TSESTree.Expression;
  /** The nullish values that it compares with, as `TypeFlags`, or `undefined` for a truthiness test. */
  detects: number | undefined;
  passesIfPresent: boolean;
}

/** Reads `a ? a : b`, `a == null ? b : a` and the like. */
export function readTernaryDefault(
  node: TSESTree.ConditionalExpression,
): { test: PresenceTest; fallback: TSESTree.Expression } | undefined {
  const test = readPresenceTest(node.test);
  if (!test) return undefined;
  const [value, fallback] = test.passesIfPresent
    ? [node.consequent, node.alternate]
    : [node.alternate, node.consequent];
  return isSamePlace(test.subject, value) ? { test, fallback } : undefined;
}

const DEFAULTING_OPERATORS = new Set(['=', '??=', '||=']);

/** Reads `if (!a) a = b;`, `if (a == null) { a = b; }` and the like. */
export function readAssignedDefault({
  test: condition,
  consequent,
  alternate,
}: TSESTree.IfStatement): { test: PresenceTest; assignment: TSESTree.AssignmentExpression } | undefined {
  const [statement, second] = consequent.type === 'BlockStatement' ? consequent.body : [consequent];
  if (alternate || second || statement?.type !== 'ExpressionStatement') return undefined;
  const assignment = statement.expression;
  if (assignment.type !== 'AssignmentExpression' || !DEFAULTING_OPERATORS.has(assignment.operator)) return undefined;
  const test = readPresenceTest(condition);
  return test && !test.passesIfPresent && isSamePlace(test.subject, assignment.left) ? { test, assignment } : undefined;
}

function readPresenceTest(node: TSESTree.Expression): PresenceTest | undefined {
  if (node.type === 'BinaryExpression' || node.type === 'LogicalExpression') {
    const comparison = node.type === 'BinaryExpression' ? readNullishComparison(node) : readComparisonPair(node);
    return comparison && { ...comparison, passesIfPresent: comparison.isNegated };
  }
  return { subject: isNegation(node) ? node.argument : node, detects: undefined, passesIfPresent: !isNegation(node) };
}

/** `a !== null && a !== undefined`, or its negation. */
function readComparisonPair({ left, operator, right }: TSESTree.LogicalExpression): NullishComparison | undefined {
  const [first, second] = [readNullishComparison(left), readNullishComparison(right)];
  if (!first || !second || first.isNegated !== second.isNegated) return undefined;
  if (operator !== (first.isNegated ? '&&' : '||') || !isSamePlace(first.subject, second.subject)) return undefined;
  return { ...first, detects: first.detects | second.detects };
}

const isPartOfPlace = isNodeOfTypes(['ChainExpression', 'Identifier', 'Literal', 'MemberExpression', 'ThisExpression']);

/** A type assertion on either side would be lost with the copy that has it. */
function isSamePlace(first: TSESTree.Node, second: TSESTree.Node): boolean {
  return (
    first.type !== 'Literal' && isSameReference(first, second) && [...walk(first), ...walk(second)].every(isPartOfPlace)
  );
}
