import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../source.ts';
import { isNullLiteral, isRegexLiteral } from './literals.ts';
import { isFunction } from './node-predicates.ts';
import { walk } from './traversal.ts';
import { isTypeWrapper } from './wrappers.ts';

interface SideEffectOptions {
  /** Count reading a member, and spreading, as calling a getter. */
  considerGetters?: boolean;
  /** Count operators and keys that may call `valueOf` or `toString`. */
  considerImplicitTypeConversion?: boolean;
}

/**
 * Whether evaluating the node calls, constructs, assigns, deletes, awaits or yields. Function bodies are not evaluated.
 * This suits deciding what to report. A fix that drops or repeats code needs `canDropEvaluation` or `canRepeatEvaluation`.
 */
export function hasSideEffect(node: TSESTree.Node, _source?: Source, options: SideEffectOptions = {}): boolean {
  for (const inner of walk(node, (outer) => !isFunction(outer))) {
    if (isEffect(inner)) return true;
    if (options.considerGetters && mayCallGetter(inner)) return true;
    if (options.considerImplicitTypeConversion && mayConvert(inner)) return true;
  }
  return false;
}

interface EvaluationOptions {
  /** Take it that reading a member calls no getter and does not throw. */
  assumePureGetters?: boolean;
}

/**
 * Whether evaluating the expression once more or once less cannot be observed, and gives the same value:
 * names, `this`, primitive literals, and operators over them that call no `valueOf`. Names are taken to be declared.
 */
export function canRepeatEvaluation(node: TSESTree.Node, options: EvaluationOptions = {}): boolean {
  return isInert(node, options, false);
}

/** As `canRepeatEvaluation`, but the expression may also create functions, objects, arrays and regular expressions. */
export function canDropEvaluation(node: TSESTree.Node, options: EvaluationOptions = {}): boolean {
  return isInert(node, options, true);
}

function isInert(root: TSESTree.Node, options: EvaluationOptions, mayCreate: boolean): boolean {
  const pending = [root];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const operands = inertOperands(node, options) ?? (mayCreate ? partsOfCreation(node) : undefined);
    if (!operands) return false;
    for (const operand of operands) if (operand) pending.push(operand);
  }
  return true;
}

/** What the node evaluates, or `undefined` if it does more than combine those values. */
function inertOperands(node: TSESTree.Node, options: EvaluationOptions): readonly TSESTree.Node[] | undefined {
  if (isTypeWrapper(node)) return [node.expression];
  switch (node.type) {
    case 'Identifier':
    case 'MetaProperty':
    case 'PrivateIdentifier':
    case 'Super':
    case 'ThisExpression':
      return [];
    case 'Literal':
      return isRegexLiteral(node) ? undefined : [];
    case 'TemplateLiteral':
      return node.expressions.every(isPrimitiveLiteral) ? [] : undefined;
    case 'ChainExpression':
    case 'TSInstantiationExpression':
      return [node.expression];
    case 'MemberExpression':
      return options.assumePureGetters ? [node.object, node.property] : undefined;
    case 'UnaryExpression':
      return node.operator === 'delete' || mayConvert(node) ? undefined : [node.argument];
    case 'BinaryExpression':
      // `in` and `instanceof` throw on the wrong operand, and can run a trap or `Symbol.hasInstance`.
      return node.operator.startsWith('in') || mayConvert(node) ? undefined : [node.left, node.right];
    case 'LogicalExpression':
      return [node.left, node.right];
    case 'ConditionalExpression':
      return [node.test, node.consequent, node.alternate];
    case 'SequenceExpression':
      return node.expressions;
    default:
      return undefined;
  }
}

function partsOfCreation(node: TSESTree.Node): readonly (TSESTree.Node | null)[] | undefined {
  switch (node.type) {
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'Literal':
      return [];
    case 'ArrayExpression':
      return node.elements;
    case 'ObjectExpression':
      return node.properties;
    case 'Property':
      return mayConvert(node) ? undefined : [node.value];
    default:
      return undefined;
  }
}

function isEffect(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'AssignmentExpression':
    case 'AwaitExpression':
    case 'CallExpression':
    case 'Decorator':
    case 'ImportExpression':
    case 'NewExpression':
    case 'TaggedTemplateExpression':
    case 'UpdateExpression':
    case 'YieldExpression':
      return true;
    default:
      return node.type === 'UnaryExpression' && node.operator === 'delete';
  }
}

function mayCallGetter(node: TSESTree.Node): boolean {
  return node.type === 'MemberExpression' || node.type === 'SpreadElement';
}

function mayConvert(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'BinaryExpression': {
      const { operator, left, right } = node;
      if (operator === '===' || operator === '!==' || operator === 'instanceof') return false;
      if ((operator === '==' || operator === '!=') && (isNullLiteral(left) || isNullLiteral(right))) return false;
      return !isPrimitiveLiteral(left) || !isPrimitiveLiteral(right);
    }
    case 'UnaryExpression':
      return /^[-+~]$/u.test(node.operator) && !isPrimitiveLiteral(node.argument);
    case 'TemplateLiteral':
      return !node.expressions.every(isPrimitiveLiteral);
    case 'MemberExpression':
      return node.computed && !isPrimitiveLiteral(node.property);
    case 'MethodDefinition':
    case 'Property':
    case 'PropertyDefinition':
      return node.computed && !isPrimitiveLiteral(node.key);
    default:
      return false;
  }
}

function isPrimitiveLiteral(node: TSESTree.Node): boolean {
  return node.type === 'Literal' && !isRegexLiteral(node);
}
