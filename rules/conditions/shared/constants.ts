import type { Scopes, TSESTree } from 'tslint-ng';
import { isBuiltInNamed } from '../../shared/variables/built-in-names.ts';
import { isBooleanCall } from './boolean-context.ts';

// What the syntax alone tells about an expression. Type assertions are not looked through: `true as boolean` is the
// way to say that a constant is meant.
const NOTHING = 0;
const FIXED_TRUTHINESS = 1;
const FIXED_VALUE = 2 | FIXED_TRUTHINESS;
const TRUTHY = 4 | FIXED_TRUTHINESS;
const FALSY = 8 | FIXED_TRUTHINESS;

/** What an operand must be for the operator to skip the rest. */
const SHORT_CIRCUITS_ON: Partial<Record<string, number>> = { '||': TRUTHY, '||=': TRUTHY, '&&': FALSY, '&&=': FALSY };

const factsByOperation = new WeakMap<TSESTree.Node, number>();

/** Whether the expression is truthy every time, or falsy every time. */
export function hasFixedTruthiness(node: TSESTree.Node, scopes: Scopes): boolean {
  return has(factsOf(node, scopes), FIXED_TRUTHINESS);
}

function has(facts: number, wanted: number): boolean {
  return (facts & wanted) === wanted;
}

function factsOf(node: TSESTree.Node, scopes: Scopes): number {
  // `a || b || c` nests on its left side, and may be too long for recursion.
  const operations: (TSESTree.BinaryExpression | TSESTree.LogicalExpression)[] = [];
  let first = node;
  while ((first.type === 'BinaryExpression' || first.type === 'LogicalExpression') && !factsByOperation.has(first)) {
    operations.push(first);
    first = first.left;
  }
  let facts = factsByOperation.get(first) ?? factsOfOperand(first, scopes);
  for (const operation of operations.reverse()) {
    facts = factsOfOperation(operation, facts, scopes);
    factsByOperation.set(operation, facts);
  }
  return facts;
}

function factsOfOperation(
  { type, operator, right: operand }: TSESTree.BinaryExpression | TSESTree.LogicalExpression,
  left: number,
  scopes: Scopes,
): number {
  if (type === 'BinaryExpression') {
    return has(left, FIXED_VALUE) && operator !== 'in' ? ifAllFixed([operand], scopes) : NOTHING;
  }
  const right = factsOf(operand, scopes);
  const both = left & right & FIXED_VALUE;
  const shortCircuit = SHORT_CIRCUITS_ON[operator];
  if (shortCircuit === undefined) return both;
  if (has(left, shortCircuit)) return shortCircuit | (left & FIXED_VALUE);
  return has(right, shortCircuit) ? shortCircuit | both : both;
}

function factsOfOperand(node: TSESTree.Node, scopes: Scopes): number {
  switch (node.type) {
    case 'Literal':
      return FIXED_VALUE | (node.value || 'regex' in node ? TRUTHY : FALSY);
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'FunctionExpression':
    case 'ObjectExpression':
      return FIXED_VALUE;
    case 'NewExpression':
      return FIXED_TRUTHINESS;
    case 'ArrayExpression':
      return FIXED_TRUTHINESS | ifAllFixed(node.elements, scopes);
    case 'TemplateLiteral':
      return (
        (node.quasis.some(({ value }) => value.cooked) ? FIXED_TRUTHINESS : 0) | ifAllFixed(node.expressions, scopes)
      );
    case 'SpreadElement':
      return ifAllFixed([node.argument], scopes);
    case 'UnaryExpression':
      return factsOfUnary(node, scopes);
    case 'SequenceExpression':
      return factsOf(node.expressions.at(-1)!, scopes) & FIXED_VALUE;
    case 'AssignmentExpression': {
      if (node.operator === '=') return factsOf(node.right, scopes) & FIXED_VALUE;
      const shortCircuit = SHORT_CIRCUITS_ON[node.operator];
      return shortCircuit !== undefined && has(factsOf(node.right, scopes), shortCircuit) ? shortCircuit : NOTHING;
    }
    case 'CallExpression': {
      const [argument] = node.arguments;
      return isBooleanCall(node, scopes) && (!argument || hasFixedTruthiness(argument, scopes)) ? FIXED_VALUE : NOTHING;
    }
    default:
      return isBuiltInNamed(node, 'undefined', scopes) ? FIXED_VALUE : NOTHING;
  }
}

function factsOfUnary({ operator, argument }: TSESTree.UnaryExpression, scopes: Scopes): number {
  if (operator === 'void') return FIXED_VALUE | FALSY;
  if (operator === '!') return hasFixedTruthiness(argument, scopes) ? FIXED_VALUE : NOTHING;
  return (operator === 'typeof' ? FIXED_TRUTHINESS : NOTHING) | ifAllFixed([argument], scopes);
}

function ifAllFixed(parts: readonly (TSESTree.Node | null)[], scopes: Scopes): number {
  return parts.every((part) => !part || has(factsOf(part, scopes), FIXED_VALUE)) ? FIXED_VALUE : NOTHING;
}
