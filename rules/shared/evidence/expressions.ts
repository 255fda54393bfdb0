import { TypeFlags, type TSESTree } from 'tslint-ng';
import { isLogicalAssignmentOperator } from 'tslint-ng/ast';
import type { TypedFileContext } from '../contexts.ts';
import { isAccessOrCall, receiverOf } from '../syntax/access-chains.ts';
import { isStringSyntax } from '../syntax/additions.ts';
import { isConstAssertion, type Assertion } from '../syntax/assertions.ts';
import { hasJsDocCast } from '../syntax/jsdoc.ts';
import { returnedExpressionsOf } from '../syntax/possible-values.ts';
import { claimsOn, type Aspect, type Premises } from './claims.ts';
import { isSilenced } from './unchecked-code.ts';

/** For literals, operators and assertions. `undefined` for an expression that takes its type from a declaration. */
export async function premisesOfExpression(
  node: TSESTree.Node,
  aspect: Aspect,
  file: TypedFileContext,
): Promise<Premises | undefined> {
  if (hasJsDocCast(node, file.source) || isSilenced(node, file.source)) return false;
  const ofParts = (parts: readonly TSESTree.Node[]): Premises =>
    aspect === 'contents' ? claimsOn(parts, 'value', 'contents') : [];
  switch (node.type) {
    case 'ClassExpression':
    case 'Literal':
    case 'TemplateLiteral':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return [];
    case 'ArrayExpression':
      return ofParts(node.elements.filter((element) => element !== null));
    case 'ObjectExpression':
      return ofParts(node.properties.flatMap(dataOf));
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return ofParts(returnedExpressionsOf(node));
    case 'BinaryExpression':
      // Only `+` lets its operands decide between a string and a number.
      return node.operator !== '+' || [node.left, node.right].some(isStringSyntax)
        ? []
        : claimsOn([node.left, node.right], 'value');
    case 'ConditionalExpression':
      return claimsOn([node.consequent, node.alternate], aspect);
    case 'SequenceExpression':
      return claimsOn(node.expressions.slice(-1), aspect);
    case 'LogicalExpression':
      return premisesOfLogical(node, aspect, file);
    case 'AssignmentExpression':
      if (isLogicalAssignmentOperator(node.operator)) return premisesOfLogical(node, aspect, file);
      return claimsOn(node.operator === '=' ? [node.right] : [node.left, node.right], aspect);
    case 'ChainExpression':
      return claimsOn([node.expression, ...(await receiversThatMayStop(node, aspect, file))], aspect);
    case 'TSInstantiationExpression':
    case 'TSSatisfiesExpression':
      return claimsOn([node.expression], aspect);
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
      return (await assertsNothing(node, aspect, file)) && claimsOn([node.expression], aspect);
    default:
      return undefined;
  }
}

/** A method is followed when it is called. */
function dataOf(property: TSESTree.ObjectLiteralElement): TSESTree.Node[] {
  if (property.type === 'SpreadElement') return [property];
  return property.method ? [] : [property.value];
}

/** Where the left side seems to be always there, the type of `left ?? right` leaves out that of the right side. */
async function premisesOfLogical(
  node: TSESTree.AssignmentExpression | TSESTree.LogicalExpression,
  aspect: Aspect,
  { types }: TypedFileContext,
): Promise<Premises> {
  const { left, right, operator } = node;
  if (operator.startsWith('&&')) return claimsOn([left, right], aspect);
  const [whole, fallback] = await Promise.all([types.of(node), types.of(right)]);
  if (!(await types.isAssignable(fallback, whole))) return claimsOn([left], 'value', aspect);
  return [
    { node: left, aspect: aspect === 'value' ? 'unless-nullish' : aspect },
    { node: right, aspect },
  ];
}

/** `rows[0]?.name` can be `undefined`, which its type does not show. */
async function receiversThatMayStop(
  chain: TSESTree.ChainExpression,
  aspect: Aspect,
  { types }: TypedFileContext,
): Promise<TSESTree.Node[]> {
  if (aspect !== 'value' || (await types.includes(await types.of(chain), TypeFlags.Undefined))) return [];
  const receivers: TSESTree.Node[] = [];
  for (let node: TSESTree.Node = chain.expression; isAccessOrCall(node) || node.type === 'TSNonNullExpression';) {
    if (node.type !== 'TSNonNullExpression' && node.optional) receivers.push(receiverOf(node));
    node = node.type === 'TSNonNullExpression' ? node.expression : receiverOf(node);
  }
  return receivers;
}

/** Whether the operand has the asserted type anyway, as far as the aspect goes. */
async function assertsNothing(
  node: Assertion | TSESTree.TSNonNullExpression,
  aspect: Aspect,
  { types }: TypedFileContext,
): Promise<boolean> {
  if (node.type !== 'TSNonNullExpression' && isConstAssertion(node)) return true;
  const [own, asserted] = await Promise.all([types.of(node.expression), types.of(node)]);
  return types.isAssignable(aspect === 'value' ? own : await types.nonNullable(own), asserted);
}
