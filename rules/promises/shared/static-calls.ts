import type { TSESTree } from 'tslint-ng';
import { getPropertyName, skipChain } from 'tslint-ng/ast';
import type { TypedFileContext } from '../../shared/contexts.ts';

/** The access that is called, unless its key rules out all of these methods. Needs neither types nor scopes. */
export function calleeThatMayBe(
  call: TSESTree.CallExpression,
  names: readonly string[],
): TSESTree.MemberExpression | undefined {
  const callee = skipChain(call.callee);
  return callee.type === 'MemberExpression' && (callee.computed || names.includes(callee.property.name))
    ? callee
    : undefined;
}

/** Whether the access gives one of these static methods of `Promise` or of a subclass. */
export async function isPromiseStatic(
  access: TSESTree.MemberExpression,
  names: readonly string[],
  { scopes, types }: TypedFileContext,
): Promise<boolean> {
  const isPromiseClass = await types.some(
    await types.constrainedOf(access.object),
    async (member) => (await types.isBuiltin(member, 'PromiseConstructor')) || types.isBuiltin(member, 'Promise'),
  );
  return isPromiseClass && names.includes(getPropertyName(access, scopes) ?? '');
}
