import { perType, TypeFlags, type TSESTree, type Type, type Types } from 'tslint-ng';
import { isFunction, type FunctionNode } from 'tslint-ng/ast';
import { someOf } from '../../shared/concurrency.ts';
import {
  isPlainData,
  isPlainDataType,
  mayBeFunction,
  returnedExpressionsOf,
} from '../../shared/syntax/possible-values.ts';
import { returnTypesOf } from '../../shared/types/signatures.ts';

const NOT_CALLABLE = TypeFlags.Primitive | TypeFlags.AnyOrUnknown | TypeFlags.Never;

export const returnsThenable = perType(async (type, types) =>
  someOf(await returnTypesOf(type, types), (result) => types.mayBeThenable(result)),
);

/** Whether some of the signatures return `void`, and none of them a promise. */
export async function expectVoid(candidates: readonly (Type | undefined)[], types: Types): Promise<boolean> {
  const known = candidates.filter((type) => type !== undefined);
  const results = (await Promise.all(known.map((type) => returnTypesOf(type, types)))).flat();
  if (!results.some((result) => result.is(TypeFlags.Void))) return false;
  return !(await someOf(results, (result) => types.mayBeThenable(result)));
}

/** Whether the expression is a function that may return a promise. */
export async function isPromiseFunction(node: TSESTree.Node, types: Types): Promise<boolean> {
  if (!mayBeFunction(node)) return false;
  if (isFunction(node)) {
    if (node.async || node.generator) return !node.generator;
    if (!(await mayGiveThenable(node, types))) return false;
  }
  const type = await types.of(node);
  return !type.is(NOT_CALLABLE) && returnsThenable(type, types);
}

/** Each function has a type of its own to ask about, while the types of what it returns are mostly known already. */
async function mayGiveThenable(fn: FunctionNode, types: Types): Promise<boolean> {
  const annotation = fn.returnType?.typeAnnotation;
  if (annotation) return !isPlainDataType(annotation);
  return someOf(
    returnedExpressionsOf(fn),
    async (result) => !isPlainData(result) && !isFunction(result) && types.mayBeThenable(await types.of(result)),
  );
}
