// How tightly the code in each place must hold together.
import type { TSESTree } from '@typescript-eslint/types';
import type { Source } from '../source.ts';
import { Precedence, precedenceOf, precedenceOfOperator, TypePrecedence, type InfixOperator } from './precedence.ts';

/** The lowest precedence that can stand where the node stands, were the node's own parentheses gone. */
export function requiredPrecedence(node: TSESTree.Node, source: Source): Precedence {
  const { parent } = node;
  switch (parent?.type) {
    case 'BinaryExpression':
    case 'LogicalExpression':
      return operandPrecedence(parent.operator, parent.left === node ? 'left' : 'right');
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return Precedence.As;
    case 'ConditionalExpression':
      return parent.test === node ? Precedence.Coalesce : Precedence.Assignment;
    case 'AwaitExpression':
    case 'TSTypeAssertion':
    case 'UnaryExpression':
      return Precedence.Unary;
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      if (parent.left === node) return Precedence.BareNew;
      return parent.type === 'ForInStatement' ? Precedence.Sequence : Precedence.Assignment;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'UpdateExpression':
      return Precedence.BareNew;
    case 'NewExpression':
      return parent.callee === node ? Precedence.Member : Precedence.Assignment;
    case 'CallExpression':
      if (parent.callee !== node) return Precedence.Assignment;
      return parent.optional || isInnerLink(node, source) ? Precedence.OptionalChain : Precedence.Call;
    case 'MemberExpression':
      return parent.object === node ? receiverPrecedence(node, source) : Precedence.Sequence;
    case 'TaggedTemplateExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
      return receiverPrecedence(node, source);
    case 'ChainExpression':
      return requiredPrecedence(parent, source);
    case 'Decorator':
      return Precedence.Call;
    case 'DoWhileStatement':
    case 'ExpressionStatement':
    case 'ForStatement':
    case 'IfStatement':
    case 'ReturnStatement':
    case 'SwitchCase':
    case 'SwitchStatement':
    case 'TemplateLiteral':
    case 'ThrowStatement':
    case 'WhileStatement':
    case 'WithStatement':
      return Precedence.Sequence;
    default:
      return Precedence.Assignment;
  }
}

/** The lowest precedence that an operand can have. For `??` that leaves out `||` and `&&`, which may not mix with it. */
function operandPrecedence(operator: InfixOperator, side: 'left' | 'right'): Precedence {
  if (operator === '**') return side === 'left' ? Precedence.Update : Precedence.Exponent;
  if (operator === '??' && side === 'right') return Precedence.BitwiseOr;
  return (precedenceOfOperator(operator) + (side === 'left' ? 0 : 1)) as Precedence;
}

/** Whether an expression of this precedence must be parenthesized to stand beside the operator. */
export function operandNeedsParentheses(
  precedence: Precedence,
  operator: InfixOperator,
  side: 'left' | 'right',
): boolean {
  if (operator === '??' && (precedence === Precedence.LogicalOr || precedence === Precedence.LogicalAnd)) return true;
  return precedence < operandPrecedence(operator, side);
}

/** The lowest precedence of a type that can stand where the node stands, were the node's own parentheses gone. */
export function requiredTypePrecedence(node: TSESTree.Node): TypePrecedence {
  const { parent } = node;
  switch (parent?.type) {
    case 'TSArrayType':
    case 'TSOptionalType':
      return TypePrecedence.Postfix;
    case 'TSIndexedAccessType':
      return parent.objectType === node ? TypePrecedence.Postfix : TypePrecedence.Conditional;
    case 'TSTypeOperator':
      return TypePrecedence.Operator;
    case 'TSIntersectionType':
      return TypePrecedence.Intersection;
    case 'TSUnionType':
      return TypePrecedence.Union;
    case 'TSConditionalType':
      return parent.checkType === node || parent.extendsType === node
        ? TypePrecedence.Union
        : TypePrecedence.Conditional;
    case 'TSTypeParameter':
      return parent.parent.type === 'TSInferType' ? TypePrecedence.Union : TypePrecedence.Conditional;
    default:
      return TypePrecedence.Conditional;
  }
}

/** Whether the node is the `a?.b` of `a?.b.c`, so that what follows it is already skipped with it. */
function isInnerLink(node: TSESTree.Node, source: Source): boolean {
  return (
    node.type !== 'ChainExpression' &&
    precedenceOf(node, source) === Precedence.OptionalChain &&
    source.parenthesesOf(node).length === 0
  );
}

function receiverPrecedence(node: TSESTree.Node, source: Source): Precedence {
  let outer = node.parent!;
  if ((outer.type === 'MemberExpression' && outer.optional) || isInnerLink(node, source)) {
    return Precedence.OptionalChain;
  }
  let isAccessed = outer.type !== 'TSNonNullExpression';
  for (; source.parenthesesOf(outer).length === 0; outer = outer.parent!) {
    const { parent } = outer;
    if (parent?.type === 'NewExpression' && parent.callee === outer) return Precedence.Member;
    if (parent?.type === 'CallExpression' && parent.callee === outer) return Precedence.Call;
    if (parent?.type === 'TSNonNullExpression') continue;
    if (
      parent?.type !== 'TaggedTemplateExpression' &&
      (parent?.type !== 'MemberExpression' || parent.object !== outer)
    ) {
      break;
    }
    isAccessed = true;
  }
  return isAccessed ? Precedence.Call : Precedence.OptionalChain;
}
