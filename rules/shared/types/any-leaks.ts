// How an `any` gets from a value into a place that promises something else.
import { ObjectFlags, perType, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { takeUnseen } from '../collections.ts';
import { someOf } from '../concurrency.ts';

/** A type such as `type Nest<T> = [Nest<T[]>]` has arguments without end. */
const MAX_DEPTH = 12;

/** False where the syntax shows that an expression is not `any`. */
export function mayBeAny(node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ArrayExpression':
    case 'ArrowFunctionExpression':
    case 'ClassExpression':
    case 'FunctionExpression':
    case 'JSXEmptyExpression':
    case 'Literal':
    case 'TemplateLiteral':
    case 'UnaryExpression':
    case 'UpdateExpression':
      return false;
    case 'BinaryExpression':
      return node.operator === '+';
    case 'Identifier':
      return node.name !== 'undefined';
    case 'ObjectExpression':
      return node.properties.some(({ type }) => type === 'SpreadElement');
    default:
      return true;
  }
}

/** False where the syntax shows that `containsAny` is false for an expression's type. */
export function mayContainAny(node: TSESTree.Node): boolean {
  if (node.type !== 'ArrayExpression') return mayBeAny(node);
  return node.elements.some((element) => element !== null && mayContainAny(element));
}

const hasAnyArgument = perType(async (type, types) => {
  let level: readonly Type[] = [type];
  const seen = new Set(level);
  for (let depth = 0; depth < MAX_DEPTH && level.length > 0; depth++) {
    const below = (await Promise.all(level.map((outer) => types.typeArgumentsOf(outer)))).flat();
    if (below.some((argument) => argument.is(TypeFlags.Any))) return true;
    level = takeUnseen(below, seen);
  }
  return false;
});

/** Whether the type is `any`, or has it as a type argument at any depth. Only such a type can leak. */
export function containsAny(type: Type, types: Types): boolean | Promise<boolean> {
  return type.isObject(ObjectFlags.Reference) ? hasAnyArgument(type, types) : type.is(TypeFlags.Any);
}

/** Whether the value has `any`, itself or as a type argument, where the type that is expected promises more. */
export async function leaksAny(value: Type, expected: Type, types: Types, depth: number = 0): Promise<boolean> {
  if (value.is(TypeFlags.Any)) return !expected.is(TypeFlags.AnyOrUnknown);
  if (value === expected || depth === MAX_DEPTH || !expected.isObject(ObjectFlags.Reference)) return false;
  if (!(await containsAny(value, types))) return false;
  const [generic, expectedGeneric, given, expectedArguments] = await Promise.all([
    types.partOf(value, 'target'),
    types.partOf(expected, 'target'),
    types.typeArgumentsOf(value),
    types.typeArgumentsOf(expected),
  ]);
  if (generic !== expectedGeneric) return false;
  return someOf(
    [...expectedArguments.entries()],
    ([index, wanted]) => index < given.length && leaksAny(given[index]!, wanted, types, depth + 1),
  );
}

/** `leaksAny` for an expression. A bare `new Map()` is typed `Map<any, any>` wherever it goes, but holds nothing. */
export async function leaksAnyInto(expected: Type, node: TSESTree.Node, types: Types): Promise<boolean> {
  const type = await types.of(node);
  return (type.is(TypeFlags.Any) || !isBareNewMap(node)) && leaksAny(type, expected, types);
}

function isBareNewMap(node: TSESTree.Node): boolean {
  if (node.type !== 'NewExpression' || node.arguments.length > 0 || node.typeArguments) return false;
  return node.callee.type === 'Identifier' && node.callee.name === 'Map';
}
