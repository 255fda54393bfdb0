import type { Scopes, TSESTree } from 'tslint-ng';
import {
  isBooleanLiteral,
  isLogicalAssignmentOperator,
  isNodeOfTypes,
  isNullLiteral,
  isRegexLiteral,
  isStaticTemplate,
  isUnary,
} from 'tslint-ng/ast';
import { isBuiltInNamed } from '../../shared/variables/built-in-names.ts';
import { alwaysGivesBoolean, isBooleanCall, isNegation } from '../shared/boolean-context.ts';
import { hasFixedTruthiness } from '../shared/constants.ts';

type Node = TSESTree.Node;

/** What the syntax tells about a value. `other` is neither nullish nor a boolean, and `present` is not nullish. */
type Sort = 'nullish' | 'boolean' | 'other' | 'present' | 'unknown';

const CONVERSIONS = new Set(['BigInt', 'Boolean', 'Number', 'String', 'Symbol']);

const isObjectLiteral = isNodeOfTypes([
  'ArrayExpression',
  'ArrowFunctionExpression',
  'ClassExpression',
  'FunctionExpression',
  'ObjectExpression',
]);

/** The part of a sequence or an assignment that gives it its value. */
function resultOf(node: Node): Node {
  if (node.type === 'SequenceExpression') return resultOf(node.expressions.at(-1)!);
  return node.type === 'AssignmentExpression' && node.operator === '=' ? resultOf(node.right) : node;
}

export function isNullishConstant(node: Node, scopes: Scopes): boolean {
  return isUnary(node, 'void') || isNullLiteral(node) || isBuiltInNamed(node, 'undefined', scopes);
}

export function isBooleanConstant(node: Node, scopes: Scopes): boolean {
  return (
    (isBooleanLiteral(node) || isNegation(node) || isBooleanCall(node, scopes)) && hasFixedTruthiness(node, scopes)
  );
}

export function sortOf(expression: Node, scopes: Scopes): Sort {
  const node = resultOf(expression);
  if (isNullishConstant(node, scopes)) return 'nullish';
  switch (node.type) {
    case 'Literal':
      return isBooleanLiteral(node) ? 'boolean' : 'other';
    case 'BinaryExpression':
    case 'UnaryExpression':
      return alwaysGivesBoolean(node) ? 'boolean' : 'other';
    case 'AssignmentExpression':
      return isLogicalAssignmentOperator(node.operator) ? 'unknown' : 'other';
    case 'NewExpression':
    case 'TemplateLiteral':
    case 'UpdateExpression':
      return 'other';
    case 'CallExpression': {
      const { callee } = node;
      if (callee.type !== 'Identifier' || !CONVERSIONS.has(callee.name) || !scopes.isGlobal(callee)) return 'unknown';
      return callee.name === 'Boolean' ? 'boolean' : 'other';
    }
    case 'LogicalExpression': {
      const fallback = node.operator === '??' ? sortOf(node.right, scopes) : 'unknown';
      return fallback === 'nullish' || fallback === 'unknown' ? 'unknown' : 'present';
    }
    default:
      return isObjectLiteral(node) ? 'other' : 'unknown';
  }
}

/** Whether comparing the value with `true` or `false` always has the same outcome. */
export function settlesBooleanComparison(expression: Node, isStrict: boolean, scopes: Scopes): boolean {
  const node = resultOf(expression);
  if (isBooleanConstant(node, scopes) || isNullishConstant(node, scopes)) return true;
  if (isStrict) return sortOf(node, scopes) === 'other';
  if (node.type === 'ArrayExpression') {
    // `[1] == true` and `[0] == false`, but the comma between two items makes no number.
    return (
      node.elements.length === 0 || node.elements.filter((item) => item && item.type !== 'SpreadElement').length > 1
    );
  }
  if (node.type === 'UnaryExpression') return node.operator === 'typeof';
  return node.type === 'Literal' || isStaticTemplate(node) || isObjectLiteral(node);
}

/** The constructors of the language that always make a new object. One of the user's may return an old one. */
const BUILT_IN_CONSTRUCTOR =
  /^(?:\w*Error|(?:Big)?(?:Int|Uint|Float)\w+Array|(?:Shared)?ArrayBuffer|Array|Boolean|DataView|Date|FinalizationRegistry|Function|Map|Number|Object|Promise|Proxy|RegExp|Set|String|Weak(?:Map|Ref|Set))$/;

export function isNewObject(expression: Node, scopes: Scopes): boolean {
  const node = resultOf(expression);
  if (node.type === 'ConditionalExpression') {
    return isNewObject(node.consequent, scopes) && isNewObject(node.alternate, scopes);
  }
  if (node.type !== 'NewExpression') return isObjectLiteral(node) || isRegexLiteral(node);
  const { callee } = node;
  if (callee.type !== 'Identifier' || !BUILT_IN_CONSTRUCTOR.test(callee.name)) return false;
  return scopes.isGlobal(callee) && scopes.knownGlobal(callee.name) !== undefined;
}

export function isLiteralValue(node: Node, scopes: Scopes): boolean {
  if (node.type === 'UnaryExpression') return /^[-+~]$/.test(node.operator) && node.argument.type === 'Literal';
  return node.type === 'Literal' || isStaticTemplate(node) || isBuiltInNamed(node, 'undefined', scopes);
}
