// Whether the place that a value goes to takes it as it is, whatever is asserted of it.
import { TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, isTypeAssertion, skipTypeWrappers, type CallOrNew } from 'tslint-ng/ast';
import { isConstAssertion, type Assertion } from '../../shared/syntax/assertions.ts';
import { everyOf } from '../../shared/concurrency.ts';
import { initializesAnnotated, isArgument } from '../../shared/syntax/passed-values.ts';
import { overloadsOf } from '../../shared/types/signatures.ts';
import { isOriginOfParent } from '../../shared/syntax/value-flow.ts';
import { inferredSignatureOf, resultShowsAffectedTypeArguments, affectsInference } from '../shared/inference.ts';
import { involvesAny } from './components.ts';
import { containerOf } from './containers.ts';

/** The node, then each expression whose type is made from the one before. */
function routeOf(node: TSESTree.Node): TSESTree.Node[] {
  const route = [node];
  for (let last = node; last.parent?.type !== 'AssignmentExpression';) {
    const next = isOriginOfParent(last) ? last.parent : containerOf(last);
    if (!next) break;
    route.push((last = next));
  }
  return route;
}

function hasReturnType(node: TSESTree.Node): boolean {
  return isFunction(node) && node.returnType !== undefined;
}

/** Whether the value ends up under a type that is written somewhere, so that no type is inferred from its own. */
export async function endsInDeclaredType(node: TSESTree.Node, types: Types): Promise<boolean> {
  const route = routeOf(node);
  if (route.slice(1).some(hasReturnType)) return true;
  const end = route.at(-1)!;
  if (isArgument(end)) return !(await affectsInference(end.parent, end, types));
  const parent = end.parent!;
  if (isTypeAssertion(parent)) return !isConstAssertion(parent);
  if (parent.type === 'AssignmentExpression')
    return parent.operator === '=' && parent.parent.type === 'ExpressionStatement';
  return initializesAnnotated(end) || parent.type === 'JSXExpressionContainer';
}

/** Whether the value goes to generic calls whose type arguments a declared type dictates, by way of their results. */
export async function endsInDictatedCall(node: TSESTree.Node, types: Types): Promise<boolean> {
  const end = routeOf(node).at(-1)!;
  if (!isArgument(end)) return false;
  const call = end.parent;
  const [expected, result] = await Promise.all([types.contextualTypeOf(call), types.of(call)]);
  if (expected !== result || isTypeAssertion(call.parent)) return false;
  if (!(await resultShowsAffectedTypeArguments(call, end, types))) return false;
  return (await endsInDeclaredType(call, types)) || endsInDictatedCall(call, types);
}

/** Whether the assertion could take part in choosing one of several overloads. */
async function choosesOverload(node: Assertion, call: CallOrNew, types: Types): Promise<boolean> {
  const overloads = await overloadsOf(call, types);
  if (overloads.length < 2) return false;
  const index = call.arguments.indexOf(node);
  const [operand, asserted] = await Promise.all([types.of(node.expression), types.of(node)]);
  const allTakeBoth = await everyOf(overloads, async (overload) => {
    if (index >= overload.parameterCount && !overload.hasRestParameter) return false;
    const parameter = await types.argumentTypeOf(overload, index);
    return (await types.isAssignable(operand, parameter)) && types.isAssignable(asserted, parameter);
  });
  return !allTakeBoth;
}

/** In an object that must fit one member of a union, the assertion may be what picks the member. */
export async function choosesUnionMember({ parent }: Assertion, expected: Type, types: Types): Promise<boolean> {
  if (parent.type !== 'Property') return false;
  const [object, property] = await Promise.all([types.contextualTypeOf(parent.parent), types.nonNullable(expected)]);
  return property.is(TypeFlags.Union) && (object?.is(TypeFlags.Union) ?? false);
}

/** Assertions that are kept for their effect on the code around them, whatever the receiver accepts. */
function isOffLimits(node: Assertion, isToAny: boolean): boolean {
  const { expression, parent } = node;
  // What `satisfies` expects is not what the value is used as.
  if (isTypeAssertion(parent) || routeOf(node).some(({ type }) => type === 'TSSatisfiesExpression')) return true;
  if (parent.type === 'VariableDeclarator') return parent.id.type !== 'Identifier';
  return isToAny ? parent.type === 'LogicalExpression' : expression.type === 'ArrayExpression';
}

/** What is expected of a generic call's arguments was inferred from them, so it proves little about them. */
async function isUnderInference(node: Assertion, isToAny: boolean, types: Types): Promise<boolean> {
  const end = routeOf(node).at(-1)!;
  const isSelfEvident = !isToAny && (skipTypeWrappers(node).type === 'Literal' || node.parent.type === 'Property');
  return !isSelfEvident && isArgument(end) && (await inferredSignatureOf(end.parent, types)) !== undefined;
}

/** The type that the surroundings expect in the assertion's place, if removing the assertion would not change it. */
export async function receiverOf(node: Assertion, types: Types): Promise<Type | undefined> {
  const isToAny = node.typeAnnotation.type === 'TSAnyKeyword';
  const expected = await types.contextualTypeOf(node);
  if (!expected || isOffLimits(node, isToAny)) return undefined;
  // Where `any` is expected, an assertion that has `any` too is taken to be deliberate.
  const isOpenParameter = expected.is(TypeFlags.Any) && isArgument(node);
  if (await involvesAny(isOpenParameter ? await types.of(node) : expected, types)) return undefined;
  const obstacles = await Promise.all([
    isUnderInference(node, isToAny, types),
    !isToAny && choosesUnionMember(node, expected, types),
    !isToAny && isArgument(node) && choosesOverload(node, node.parent, types),
  ]);
  return obstacles.includes(true) ? undefined : expected;
}

/** A variable of a union type is narrowed to what it is given, so the code after it may rely on the assertion. */
export function narrowsReceiver({ parent }: TSESTree.Node, receiver: Type): boolean {
  const isAssigned = parent?.type === 'VariableDeclarator' || parent?.type === 'AssignmentExpression';
  return isAssigned && receiver.is(TypeFlags.Union);
}
