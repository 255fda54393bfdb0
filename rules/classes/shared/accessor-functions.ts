import type { Scopes, TSESTree } from 'tslint-ng';
import { getPropertyName } from 'tslint-ng/ast';
import { isBuiltInNamed } from '../../shared/variables/built-in-names.ts';
import { callOfMethod } from '../../shared/syntax/method-calls.ts';

/** Whether the node is the argument at `index` of a method of the global `Object` or `Reflect`. */
function isArgumentOf(
  node: TSESTree.Node,
  index: number,
  owners: string[],
  methods: string[],
  scopes: Scopes,
): boolean {
  const call = node.parent;
  if (call?.type !== 'CallExpression' || call.arguments[index] !== node) return false;
  const method = callOfMethod(call, methods);
  return method !== undefined && isBuiltInNamed(method.receiver, owners, scopes);
}

/** Whether the object is passed to `Object.defineProperty` or the like, to describe one property. */
export function isDescriptor(node: TSESTree.Node, scopes: Scopes): boolean {
  const { parent } = node;
  if (parent?.type !== 'Property') return isArgumentOf(node, 2, ['Object', 'Reflect'], ['defineProperty'], scopes);
  return parent.value === node && isArgumentOf(parent.parent, 1, ['Object'], ['create', 'defineProperties'], scopes);
}

/** The function of a getter or setter, be it written as one or as the `get` or `set` of a property descriptor. */
export function accessorFunctionOf(
  member: TSESTree.MethodDefinition | TSESTree.Property,
  kind: 'get' | 'set',
  scopes: Scopes,
): TSESTree.ArrowFunctionExpression | TSESTree.FunctionExpression | undefined {
  const { value } = member;
  if (value.type !== 'FunctionExpression' && value.type !== 'ArrowFunctionExpression') return undefined;
  if (member.kind === kind) return value;
  return member.kind === 'init' && getPropertyName(member) === kind && isDescriptor(member.parent, scopes)
    ? value
    : undefined;
}
