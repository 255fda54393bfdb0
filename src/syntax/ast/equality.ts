import type { TSESTree } from '@typescript-eslint/types';
import type { Span } from '../../base/text/range.ts';
import type { Source } from '../source.ts';
import { isRegexLiteral } from './literals.ts';
import { getMemberKey } from './members.ts';
import { skipWrappers } from './wrappers.ts';

/**
 * Whether two expressions in one scope name the same variable, property or literal value.
 * `a.b`, `a?.b`, `a['b']` and `a!.b` are the same; `f().a` and `a[i++]` are not even the same as themselves.
 */
export function isSameReference(first: TSESTree.Node, second: TSESTree.Node): boolean {
  let left = skipWrappers(first);
  let right = skipWrappers(second);
  while (left.type === 'MemberExpression' && right.type === 'MemberExpression') {
    if (!haveSameKey(left, right)) return false;
    left = skipWrappers(left.object);
    right = skipWrappers(right.object);
  }
  switch (left.type) {
    case 'Super':
    case 'ThisExpression':
      return right.type === left.type;
    case 'Identifier':
    case 'PrivateIdentifier':
      return right.type === left.type && right.name === left.name;
    case 'Literal':
      if (right.type !== 'Literal') return false;
      return isRegexLiteral(left) || isRegexLiteral(right) ? left.raw === right.raw : left.value === right.value;
    default:
      return false;
  }
}

/** Whether two spans differ only in white space and comments. Tokenizes the file only if the texts cannot tell. */
export function haveSameTokens(first: Span, second: Span, source: Source): boolean {
  const firstText = source.textOf(first);
  const secondText = source.textOf(second);
  if (firstText === secondText) return true;
  const mayHaveComments = /\/[/*]/u.test(firstText) || /\/[/*]/u.test(secondText);
  if (!mayHaveComments && !differOnlyInSpace(firstText, secondText)) return false;
  const left = source.tokensOf(first);
  const right = source.tokensOf(second);
  return left.length === right.length && left.every((token, at) => source.textOf(token) === source.textOf(right[at]!));
}

function haveSameKey(left: TSESTree.MemberExpression, right: TSESTree.MemberExpression): boolean {
  const key = getMemberKey(left);
  if (key !== null) return key === getMemberKey(right);
  return right.computed && isSameReference(left.property, right.property);
}

function differOnlyInSpace(left: string, right: string): boolean {
  return left.replace(/\s+/gu, '') === right.replace(/\s+/gu, '');
}
