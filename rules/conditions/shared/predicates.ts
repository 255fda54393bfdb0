import { perType, type TSESTree, type Type, type TypePredicate, type Types } from 'tslint-ng';
import { ARRAY_PREDICATE_METHODS } from '../../shared/syntax/array-callbacks.ts';
import { callOfMethod } from '../../shared/syntax/method-calls.ts';
import { returnTypesOf } from '../../shared/types/signatures.ts';
import { isArrayOrTuple } from '../../shared/types/type-kinds.ts';

/** The callback of `filter`, `find`, `some` or the like on an array, whose result is used as a condition. */
export async function arrayPredicateOf(
  call: TSESTree.CallExpression,
  types: Types,
): Promise<TSESTree.Expression | undefined> {
  const [callback] = call.arguments;
  const method = callback && callOfMethod(call, ARRAY_PREDICATE_METHODS);
  if (!method || callback.type === 'SpreadElement') return undefined;
  const receiver = await types.constrainedOf(method.receiver);
  return (await types.some(receiver, (member) => isArrayOrTuple(member, types))) ? callback : undefined;
}

export async function constrainedReturnTypesOf(callee: Type, types: Types): Promise<Type[]> {
  return Promise.all((await returnTypesOf(callee, types)).map((type) => types.constrained(type)));
}

const hasTypePredicate = perType(async (type, types) => {
  const signatures = await types.allCallSignaturesOf(type);
  return (await Promise.all(signatures.map((signature) => types.predicateOf(signature)))).some(Boolean);
});

/** The argument that a type guard or an assertion function is about. */
export async function guardedArgumentOf(
  call: TSESTree.CallExpression,
  types: Types,
): Promise<{ argument: TSESTree.Expression; predicate: TypePredicate } | undefined> {
  if (call.arguments.length === 0 || !(await hasTypePredicate(await types.of(call.callee), types))) return undefined;
  const predicate = await types.predicateOf(await types.resolvedSignatureOf(call));
  if (predicate?.parameterIndex === undefined) return undefined;
  const leading = call.arguments.slice(0, predicate.parameterIndex + 1);
  const argument = leading.every((item) => item.type !== 'SpreadElement') && leading[predicate.parameterIndex];
  return argument ? { argument, predicate } : undefined;
}
