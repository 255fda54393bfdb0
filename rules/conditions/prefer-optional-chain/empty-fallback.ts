import type { Edit, Source, TSESTree } from 'tslint-ng';
import { isAssignmentTarget, operandText, Precedence, replaceExpression } from 'tslint-ng/ast';
import { isLink, receiverOf } from '../shared/links.ts';
import { linkText } from './rewrite.ts';

/** The access in `(a || {}).b` or `(a ?? {}).b`, if an optional chain can stand in its place. */
export function accessOnFallback(node: TSESTree.LogicalExpression): TSESTree.MemberExpression | undefined {
  const { operator, right, parent } = node;
  if (operator === '&&' || right.type !== 'ObjectExpression' || right.properties.length > 0) return undefined;
  if (parent.type !== 'MemberExpression' || parent.object !== node || parent.optional) return undefined;
  return allowsOptionalChain(parent) ? parent : undefined;
}

export function withoutFallback(access: TSESTree.MemberExpression, value: TSESTree.Node, source: Source): Edit {
  const text = operandText(value, Precedence.OptionalChain, source) + linkText(access, true, source);
  // Not in parentheses, so that the links which follow join the chain.
  return replaceExpression(access, { text, precedence: Precedence.Call }, source);
}

/** An optional chain cannot have a private name, be assigned to, be constructed or tag a template. */
function allowsOptionalChain(access: TSESTree.MemberExpression): boolean {
  for (let node: TSESTree.Node = access; ; node = node.parent!) {
    if (node.type === 'MemberExpression' && node.property.type === 'PrivateIdentifier') return false;
    const parent: TSESTree.Node = node.parent!;
    if (parent.type === 'TSNonNullExpression' || (isLink(parent) && receiverOf(parent) === node)) continue;
    const isConstructed = parent.type === 'NewExpression' && parent.callee === node;
    return !isConstructed && parent.type !== 'TaggedTemplateExpression' && !isAssignmentTarget(node);
  }
}
