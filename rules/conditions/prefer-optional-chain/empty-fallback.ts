import type { Edit, Source, TSESTree } from 'tslint-ng';
import { operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { canEndOptionalChain, accessOrCallOn } from '../../shared/syntax/access-chains.ts';
import { accessText } from './rewrite.ts';

/** The access in `(a || {}).b` or `(a ?? {}).b`, if an optional chain can stand in its place. */
export function accessOnFallback(node: TSESTree.LogicalExpression): TSESTree.MemberExpression | undefined {
  const { operator, right, parent } = node;
  if (operator === '&&' || right.type !== 'ObjectExpression' || right.properties.length > 0) return undefined;
  if (parent.type !== 'MemberExpression' || parent.object !== node || parent.optional) return undefined;
  return allowsOptionalChain(parent) ? parent : undefined;
}

export function withoutFallback(access: TSESTree.MemberExpression, value: TSESTree.Node, source: Source): Edit {
  const text = operandText(value, Precedence.OptionalChain, source) + accessText(access, true, source);
  // Not in parentheses, so that the accesses which follow join the chain.
  return replaceExpression(access, { text, precedence: Precedence.Call }, source);
}

/** Looks at all the accesses that follow, since an optional chain cannot have a private name. */
function allowsOptionalChain(access: TSESTree.MemberExpression): boolean {
  for (let node: TSESTree.Node = access; ; node = node.parent!) {
    if (node.type === 'MemberExpression' && node.property.type === 'PrivateIdentifier') return false;
    if (node.parent!.type !== 'TSNonNullExpression' && !accessOrCallOn(node)) return canEndOptionalChain(node);
  }
}
