import type { TSESTree } from '@typescript-eslint/types';
import type { ScopesOrScope } from './scope-lookup.ts';
import { getStringIfConstant } from './static-value.ts';
import { skipChain } from './wrappers.ts';

/** One name, any of several, or a pattern without the `g` and `y` flags. */
type NameFilter = string | readonly string[] | ReadonlySet<string> | RegExp;

/**
 * The name that a member access, property, class member, interface member or enum member stands for.
 * `null` for a private name, a key that is not constant, and any other node. Given `scopes`, constants are followed.
 */
export function getPropertyName(node: TSESTree.Node, scopes?: ScopesOrScope | null): string | null {
  const member = skipChain(node);
  const key = keyOf(member);
  if (!key || key.type === 'PrivateIdentifier') return null;
  const isComputed = 'computed' in member && member.type !== 'TSEnumMember' && member.computed;
  return key.type === 'Identifier' && !isComputed ? key.name : getStringIfConstant(key, scopes);
}

/**
 * As `getPropertyName`, but a private name gives `#name`. Equal keys mean the same member,
 * so the public `'#name'` comes in double quotes.
 */
export function getMemberKey(node: TSESTree.Node, scopes?: ScopesOrScope | null): string | null {
  const key = keyOf(skipChain(node));
  if (key?.type === 'PrivateIdentifier') return `#${key.name}`;
  const name = getPropertyName(node, scopes);
  return name !== null && /^[#"]/u.test(name) ? JSON.stringify(name) : name;
}

/**
 * Whether the node is `object.property`, `object?.property` or `object['property']`. A `null` filter matches anything.
 * The object is matched by name alone: `scopes.isGlobal` tells whether it is shadowed.
 */
export function isMemberAccess(
  node: TSESTree.Node,
  objectName: NameFilter | null,
  propertyName: NameFilter | null,
): boolean {
  const member = skipChain(node);
  if (member.type !== 'MemberExpression') return false;
  const { object } = member;
  if (objectName !== null && !(object.type === 'Identifier' && matches(object.name, objectName))) return false;
  return propertyName === null || matches(getPropertyName(member), propertyName);
}

/** A name in an import or export list, which may be written as a string. */
export function specifierNameOf(name: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return name.type === 'Identifier' ? name.name : name.value;
}

function keyOf(node: TSESTree.Node): TSESTree.Node | undefined {
  if (node.type === 'MemberExpression') return node.property;
  if (node.type === 'TSEnumMember') return node.id;
  return 'key' in node && node.type !== 'TSMappedType' ? node.key : undefined;
}

function matches(name: string | null, filter: NameFilter): boolean {
  if (name === null) return false;
  if (typeof filter === 'string') return name === filter;
  if (filter instanceof RegExp) return filter.test(name);
  return 'has' in filter ? filter.has(name) : filter.includes(name);
}
