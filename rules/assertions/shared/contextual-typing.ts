// An assertion is also the context that its operand is typed in. So an operand can have the asserted type only
// because of the assertion: `load('port') as number` infers the `T` of `load<T>(key: string): T`.
import { TypeFlags, type TSESTree, type Types } from 'tslint-ng';
import { isFunction, type CallOrNew, type FunctionNode } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import { returnedExpressionsOf } from '../../shared/syntax/possible-values.ts';
import { originsOf } from '../../shared/syntax/value-flow.ts';
import { isWidening } from './literal-widening.ts';
import { inferredArgumentsOf, type InferredArgument } from './inference.ts';

/** In an array, an object or a function's result, a fresh literal stays one only where a literal is expected. */
async function isPartTypedByContext(node: TSESTree.Node, types: Types): Promise<boolean> {
  if (await isTypedByContext(node, types)) return true;
  if (!(await isWidening(node, types))) return false;
  const expected = await types.contextualTypeOf(node);
  return expected !== undefined && types.includes(expected, TypeFlags.Literal | TypeFlags.TemplateLiteral);
}

function hasUntypedParameter(fn: FunctionNode): boolean {
  return fn.params.some(
    (parameter) =>
      parameter.type !== 'TSParameterProperty' && parameter.type !== 'AssignmentPattern' && !parameter.typeAnnotation,
  );
}

function isResultTypedByContext(fn: FunctionNode, types: Types): Promise<boolean> {
  return someOf(fn.returnType ? [] : returnedExpressionsOf(fn), (result) => isPartTypedByContext(result, types));
}

async function isInferredFromContext(
  { inferredFrom, widensLiterals }: InferredArgument,
  types: Types,
): Promise<boolean> {
  if (inferredFrom.length === 0) return true;
  return someOf(inferredFrom, (origin) => {
    // A callback gets its parameters from the call that it is passed to, and not from what is expected of that call.
    if (isFunction(origin)) return isResultTypedByContext(origin, types);
    return widensLiterals ? isPartTypedByContext(origin, types) : isTypedByContext(origin, types);
  });
}

async function isCallTypedByContext(call: CallOrNew, types: Types): Promise<boolean> {
  // A function that returns nothing gives `void`, unless `undefined` is expected.
  if (isFunction(call.callee) && !call.callee.returnType) {
    return (await types.of(call)).is(TypeFlags.Undefined) || isResultTypedByContext(call.callee, types);
  }
  return someOf(await inferredArgumentsOf(call, types), (inferred) => isInferredFromContext(inferred, types));
}

/** Where a type that is not generic is expected, a generic value is read as its constraint, and that is narrowed. */
async function isReadAsConstraint(
  node: TSESTree.Identifier | TSESTree.MemberExpression,
  types: Types,
): Promise<boolean> {
  const [type, symbol] = await Promise.all([types.of(node), types.symbolAt(node)]);
  const declared = symbol && (await types.ofSymbol(symbol));
  if (!declared?.is(TypeFlags.Instantiable) || !(await types.constrained(declared)).is(TypeFlags.Union)) return false;
  return !(await types.isAssignable(type, declared));
}

async function isOriginTypedByContext(node: TSESTree.Node, types: Types): Promise<boolean> {
  switch (node.type) {
    case 'ArrayExpression': {
      const items = node.elements.filter((element) => element !== null);
      return (await types.of(node)).isTuple || someOf(items, (item) => isPartTypedByContext(item, types));
    }
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return hasUntypedParameter(node) || isResultTypedByContext(node, types);
    case 'CallExpression':
    case 'NewExpression':
      return isCallTypedByContext(node, types);
    case 'Identifier':
    case 'MemberExpression':
      return isReadAsConstraint(node, types);
    case 'ObjectExpression': {
      const values = node.properties.flatMap((property) => (property.type === 'Property' ? property.value : []));
      return someOf(values, (value) => isPartTypedByContext(value, types));
    }
    case 'TemplateLiteral':
      return (await types.of(node)).is(TypeFlags.TemplateLiteral);
    default:
      return false;
  }
}

/** Whether the expression would have another type if nothing were expected of it. */
export function isTypedByContext(node: TSESTree.Node, types: Types): Promise<boolean> {
  return someOf(originsOf(node), (origin) => isOriginTypedByContext(origin, types));
}
