import type { TSESTree } from '@typescript-eslint/types';
import type { Scopes } from '../scopes.ts';
import { isUnary } from './operators.ts';

type MaybeNode = TSESTree.Node | null | undefined;

type StaticTemplate = TSESTree.TemplateLiteral & { expressions: [] };

export function isNullLiteral(node: MaybeNode): node is TSESTree.NullLiteral {
  // A regular expression that this Node.js cannot compile also has the value `null`.
  return node?.type === 'Literal' && node.raw === 'null';
}

/** The name `undefined`. Given `scopes`, a local variable of that name does not count. */
export function isUndefinedIdentifier(
  node: MaybeNode,
  scopes?: Scopes,
): node is TSESTree.Identifier & { name: 'undefined' } {
  return node?.type === 'Identifier' && node.name === 'undefined' && (scopes?.isGlobal(node) ?? true);
}

/** `undefined` or any `void` expression, whose operand may still have effects. */
export function isUndefined(node: MaybeNode, scopes?: Scopes): boolean {
  return isUndefinedIdentifier(node, scopes) || isUnary(node, 'void');
}

/** `null`, or what `isUndefined` accepts. */
export function isNullOrUndefined(node: MaybeNode, scopes?: Scopes): boolean {
  return isNullLiteral(node) || isUndefined(node, scopes);
}

export function isStringLiteral(node: MaybeNode): node is TSESTree.StringLiteral {
  return node?.type === 'Literal' && typeof node.value === 'string';
}

export function isNumberLiteral(node: MaybeNode): node is TSESTree.NumberLiteral {
  return node?.type === 'Literal' && typeof node.value === 'number';
}

export function isBooleanLiteral(node: MaybeNode): node is TSESTree.BooleanLiteral {
  return node?.type === 'Literal' && typeof node.value === 'boolean';
}

export function isBigIntLiteral(node: MaybeNode): node is TSESTree.BigIntLiteral {
  return node?.type === 'Literal' && 'bigint' in node;
}

export function isRegexLiteral(node: MaybeNode): node is TSESTree.RegExpLiteral {
  return node?.type === 'Literal' && 'regex' in node;
}

/** A template with no substitutions. */
export function isStaticTemplate(node: MaybeNode): node is StaticTemplate {
  return node?.type === 'TemplateLiteral' && node.expressions.length === 0;
}

/** The value of a string literal or static template. `getStringIfConstant` also works out and converts other values. */
export function stringValueOf(node: MaybeNode): string | undefined {
  if (isStringLiteral(node)) return node.value;
  return isStaticTemplate(node) ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}

/** Whether the node is a literal with exactly this value. */
export function isLiteralOf(node: MaybeNode, value: string | number): boolean {
  return node?.type === 'Literal' && node.value === value;
}
