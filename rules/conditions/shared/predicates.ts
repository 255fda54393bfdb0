import { perType, type TSESTree, type Type, type TypePredicate, type Types } from 'tslint-ng';
import { isMemberAccess, skipChain } from 'tslint-ng/ast';
import { returnTypesOf } from '../../shared/signatures.ts';

const PREDICATE_METHODS = new Set(['every', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some']);

/** The callback of `filter`, `find`, `some` or the like on an array, whose result is used as a condition. */
export async function arrayPredicateOf(
  { callee, arguments: [callback] }: TSESTree.CallExpression,
  types: Types,
): Promise<TSESTree.Expression | undefined> {
  const method = skipChain(callee);
  if (!callback || callback.type === 'SpreadElement' || method.type !== 'MemberExpression') return undefined;
  if (!isMemberAccess(method, null, PREDICATE_METHODS)) return undefined;
  const receiver = await types.constrainedOf(method.object);
  return (await types.some(receiver, (member) => member.isTuple || types.isArray(member))) ? callback : undefined;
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
