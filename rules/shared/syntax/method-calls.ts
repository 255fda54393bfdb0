import type { Edit, Scopes, TSESTree } from 'tslint-ng';
import { getPropertyName, skipChain } from 'tslint-ng/ast';

export interface MethodCall {
  call: TSESTree.CallExpression;
  member: TSESTree.MemberExpression;
  receiver: TSESTree.Expression;
  name: string;
}

/** Reads `receiver.name(…)`, in any spelling, if the method has one of the names. Given `scopes`, follows constants. */
export function callOfMethod(node: TSESTree.Node, names: readonly string[], scopes?: Scopes): MethodCall | undefined {
  const call = skipChain(node);
  if (call.type !== 'CallExpression') return undefined;
  const member = skipChain(call.callee);
  if (member.type !== 'MemberExpression') return undefined;
  const name = getPropertyName(member, scopes);
  return name !== null && names.includes(name) ? { call, member, receiver: member.object, name } : undefined;
}

export function renameMethod({ member }: MethodCall, name: string): Edit {
  return { range: member.property.range, text: member.computed ? `"${name}"` : name };
}

/** The argument of a call that is given exactly one. */
export function onlyArgumentOf({ arguments: args }: TSESTree.CallExpression): TSESTree.Expression | undefined {
  const [first] = args;
  return args.length === 1 && first?.type !== 'SpreadElement' ? first : undefined;
}
